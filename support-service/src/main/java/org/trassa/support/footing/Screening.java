package org.trassa.support.footing;

import java.util.List;
import org.trassa.calc.Worksheet;

/** Tries one base after another. What failed the last mostly fails the next, so that is tried first. */
final class Screening {
    private final Loads loads;
    private final List<Rule> rules;
    private Rule lastRule;
    private int lastCombination;

    Screening(Loads loads, List<Rule> rules) {
        this.loads = loads;
        this.rules = rules;
        lastRule = rules.get(0);
    }

    boolean passes(Base base) {
        if (lastRule.fails(base, loads.on(base, lastCombination))) {
            return false;
        }
        List<Combination> combinations = loads.on(base, Worksheet.summary());
        // The later rules are the stricter, and so the better to remember.
        for (int r = rules.size() - 1; r >= 0; r--) {
            for (int i = 0; i < combinations.size(); i++) {
                if (rules.get(r).fails(base, combinations.get(i))) {
                    lastRule = rules.get(r);
                    lastCombination = i;
                    return false;
                }
            }
        }
        return true;
    }
}
