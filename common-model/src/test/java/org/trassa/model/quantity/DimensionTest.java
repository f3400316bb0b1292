package org.trassa.model.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DimensionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        LENGTH | 1420 mm | 1.42
        LENGTH | 1,42 м | 1.42
        LENGTH | 1 420мм | 1.42
        LENGTH | 1\u00a0420 mm | 1.42
        LENGTH | .5e-1 km | 50
        AREA | 107 см² | 0.0107
        SECOND_MOMENT | 663100 cm^4 | 0.006631
        FORCE | 8710 kgf | 85.4159215
        FORCE | 2 тс | 19.6133
        LINE_LOAD | 1050 кгс/м | 10.2969825
        PRESSURE | 20.2 kgf/cm2 | 1980.9433
        PRESSURE | 2,1e5 МПа | 2.1e8
        PRESSURE | 3 N/mm² | 3000
        PRESSURE | 5 kN·m⁻² | 5
        MOMENT | 6,3 тс·м | 61.781895
        UNIT_WEIGHT | 2.7 tf/m3 | 26.477955
        PROPORTIONALITY | 600 тс/м⁴ | 5883.99
        DENSITY | 1.05 g/cm3 | 1050
        TEMPERATURE | −2 °C | -2
        TEMPERATURE | -1,6 °С | -1.6
        TEMPERATURE | 271.15 K | -2
        TEMPERATURE_CHANGE | 20 K | 20
        THERMAL_EXPANSION | 2.2e-4 1/°C | 0.00022
        ANGLE | 0.5 rad | 28.6478897565
        ANGLE | 1°20' | 1.33333333333
        ACCELERATION | 0.45 g | 4.4145
        TIME_SPAN | 2 сут | 172800
        """)
    void readsQuantitiesAsEngineersWriteThem(Dimension dimension, String text, double expected) {
        assertThat(dimension.parse(text)).isCloseTo(expected, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LENGTH | 1420 | MISSING_UNIT
        LENGTH | 1420 kPa | WRONG_UNIT
        LENGTH | 14 20 mm | WRONG_UNIT
        LENGTH | 3 m/ | WRONG_UNIT
        PRESSURE | 20 kg/cm2 | WRONG_UNIT
        PRESSURE | 20 mPa | WRONG_UNIT
        UNIT_WEIGHT | 1.8 t/m3 | WRONG_UNIT
        LENGTH | NaN m | NOT_A_NUMBER
        LENGTH | Infinity m | NOT_A_NUMBER
        LENGTH | 1e999 m | NOT_A_NUMBER
        LENGTH | 1,420.5 mm | NOT_A_NUMBER
        LENGTH | - m | NOT_A_NUMBER
        """)
    void refusesWhatItWouldHaveToGuess(Dimension dimension, String text, QuantityException.Reason reason) {
        assertThatThrownBy(() -> dimension.parse(text))
                .isInstanceOfSatisfying(
                        QuantityException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    @Test
    void aWrongUnitIsToldTheUnitsThatFit() {
        assertThatThrownBy(() -> Length.parse("3 kN")).hasMessageContaining("mm, cm, m, km");
    }

    @ParameterizedTest
    @EnumSource
    void readsWhatItWritesAndEveryUnitItSuggests(Dimension dimension) {
        assertThat(dimension.parse(dimension.quantity(1.25e-7).text())).isEqualTo(1.25e-7);
        assertThat(dimension.usualUnits())
                .allSatisfy(unit -> assertThat(dimension.parse("300 " + unit)).isPositive());
    }
}
