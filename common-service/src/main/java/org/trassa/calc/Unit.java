package org.trassa.calc;

import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;

/**
 * The unit that a computed number is in; nothing is converted. Calculations work in kN, m and s, so that substituted
 * numbers can be checked as they stand.
 */
public enum Unit implements Localized {
    ONE("1", "", ""),
    M("m", "m", "м"),
    M2("m2", "m²", "м²"),
    M3("m3", "m³", "м³"),
    M4("m4", "m⁴", "м⁴"),
    PER_M("1/m", "1/m", "1/м"),
    KN("kN", "kN", "кН"),
    KN_PER_M("kN/m", "kN/m", "кН/м"),
    KN_PER_M2("kN/m2", "kN/m²", "кН/м²"),
    KN_PER_M3("kN/m3", "kN/m³", "кН/м³"),
    KN_PER_M4("kN/m4", "kN/m⁴", "кН/м⁴"),
    KPA("kPa", "kPa", "кПа"),
    PER_KPA("1/kPa", "1/kPa", "1/кПа"),
    KN_M("kN*m", "kN·m", "кН·м"),
    KN_M_PER_M("kN*m/m", "kN·m/m", "кН·м/м"),
    KN_M2("kN*m2", "kN·m²", "кН·м²"),
    M_PER_KN("m/kN", "m/kN", "м/кН"),
    PER_KN("1/kN", "1/kN", "1/кН"),
    PER_KN_M("1/(kN*m)", "1/(kN·m)", "1/(кН·м)"),
    KG("kg", "kg", "кг"),
    KG_PER_M3("kg/m3", "kg/m³", "кг/м³"),
    RAD("rad", "rad", "рад"),
    DEG("deg", "°", "°"),
    DEG_C("degC", "°C", "°C"),
    KELVIN("K", "K", "К"),
    PER_KELVIN("1/K", "1/K", "1/К"),
    SECOND("s", "s", "с"),
    M_PER_S("m/s", "m/s", "м/с"),
    M_PER_S2("m/s2", "m/s²", "м/с²"),
    M2_PER_S("m2/s", "m²/s", "м²/с"),
    G("g", "g", "g"),
    /** Whatever the case's own prices are in. */
    MONEY("money", "money", "ден. ед.");

    private final String symbol;
    private final String english;
    private final String russian;

    Unit(String symbol, String english, String russian) {
        this.symbol = symbol;
        this.english = english;
        this.russian = russian;
    }

    /** The unit on the wire. */
    public String symbol() {
        return symbol;
    }

    /** The unit as a report prints it. */
    @Override
    public String in(Language language) {
        return language == Language.RU ? russian : english;
    }
}
