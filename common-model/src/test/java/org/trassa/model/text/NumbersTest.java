package org.trassa.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "12.840001, 12.84",
        "-0.00123456, -0.0012346",
        "99999.7, 100000",
        "2.1e8, 210000000",
        "2.5e-7, 2.5e-7",
        "3.3e12, 3.3e12",
        "0.999999, 1"
    })
    void roundsToFiveDigits(double number, String expected) {
        assertThat(Numbers.readable(number)).isEqualTo(expected);
    }

    @Test
    void textFillsItsSlotsInEachLanguageAndNeverFromAnArgument() {
        Text text = Text.of("{} at {} m", "{} на {} м", "{}", 1.5);
        assertThat(text.in(Language.EN)).isEqualTo("{} at 1.5 m");
        assertThat(text.in(Language.RU)).isEqualTo("{} на 1,5 м");
    }

    @Test
    void usersTextCannotForgeALineOrSteerATerminal() {
        assertThat(UserText.quoted("a\nb" + (char) 27 + "[2J"))
                .doesNotContain("\n")
                .doesNotContain(String.valueOf((char) 27))
                .contains("[2J");
    }
}
