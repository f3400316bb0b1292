package org.trassa.model.seismic;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** The soil class of the top 30 m: STO table 2.3. From A to E it gets softer. */
public enum SiteClass implements Choice {
    @Label(en = "A, hard rock", ru = "A, крепкая скальная порода", word = "A")
    A,
    @Label(en = "B, rock", ru = "B, скальный грунт", word = "B")
    B,
    @Label(en = "C, very dense soil", ru = "C, очень плотный грунт", word = "C")
    C,
    @Label(en = "D, dense or stiff soil", ru = "D, плотный или жёсткий грунт", word = "D")
    D,
    @Label(en = "E, loose or soft soil", ru = "E, рыхлый или мягкий грунт", word = "E")
    E,
    @Label(en = "F, needs a special study", ru = "F, требует специального исследования", word = "F")
    F
}
