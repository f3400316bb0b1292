package org.trassa.support.loads;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** How the friction of several pipes is put together (4.19). */
public enum FrictionRule implements Choice {
    @Label(en = "The one pipe (4.19 a)", ru = "Один трубопровод (п. 4.19, а)")
    ONE_PIPE,
    @Label(en = "The two worst pipes (4.19 b)", ru = "Два наиболее неблагоприятных трубопровода (п. 4.19, б)")
    WORST_PAIR,
    @Label(
            en = "All pipes with the factor of table 4 (4.19 v)",
            ru = "Все трубопроводы с коэффициентом неодновременности (п. 4.19, в)")
    NON_SIMULTANEOUS,
    @Label(
            en = "The two worst pipes or half of all (4.19 g)",
            ru = "Два трубопровода или половина от всех (п. 4.19, г)")
    PAIR_OR_HALF,
    @Label(
            en = "All pipes in full, as none is insulated (table 4, note 2)",
            ru = "Сумма сил трения неизолированных трубопроводов (табл. 4, прим. 2)")
    ALL_BARE;

    /** The rule for a traverse, and for columns that table 4 does not cover. */
    static FrictionRule general(int lines) {
        return lines <= 1 ? ONE_PIPE : lines <= 4 ? WORST_PAIR : PAIR_OR_HALF;
    }
}
