package org.trassa.model.seismic;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** How much depends on the pipeline: STO 2.2. */
public enum ImportanceClass implements Choice {
    @Label(en = "Class I, essential", ru = "Класс I, особо ответственный", word = "I")
    I,
    @Label(en = "Class II, important", ru = "Класс II, ответственный", word = "II")
    II,
    @Label(en = "Class III, ordinary", ru = "Класс III, общего назначения", word = "III")
    III,
    @Label(en = "Class IV, minor", ru = "Класс IV, малой важности", word = "IV")
    IV
}
