package org.trassa.model.ballast;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** What fills the pipe in its pressure test. */
public enum TestMedium implements Choice {
    @Label(en = "Air or gas", ru = "Воздух или газ")
    AIR,
    @Label(en = "Water", ru = "Вода")
    WATER
}
