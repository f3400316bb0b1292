package org.trassa.support.footing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContactTest {
    private static final Percentage EXACT = withinPercentage(1e-6);

    @Test
    void withinTheKernNothingLifts() {
        Contact contact = Contact.at(0.1, 0.05);
        assertThat(contact.peak()).isCloseTo(1 + 0.6 + 0.3, EXACT);
        assertThat(contact.liftedShare()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.17, 0.28, 0.45, 0.49999})
    void oneMomentGivesFormula9(double eccentricity) {
        Contact contact = Contact.at(0, eccentricity);
        assertThat(contact.peak()).isCloseTo(4 / (3 * (1 - 2 * eccentricity)), EXACT);
        assertThat(contact.liftedShare()).isCloseTo(1 - 3 * (0.5 - eccentricity), EXACT);
    }

    /** A tetrahedron of pressure has its centroid a quarter of the way along each leg. */
    @ParameterizedTest
    @CsvSource({"0.25, 0.25", "0.3, 0.42", "0.499999, 0.27"})
    void nearACornerTheContactIsATriangle(double alongX, double alongY) {
        double triangle = 8 * (0.5 - alongX) * (0.5 - alongY);
        assertThat(Contact.at(alongX, alongY).peak()).isCloseTo(3 / triangle, EXACT);
        assertThat(Contact.at(alongX, alongY).liftedShare()).isCloseTo(1 - triangle, EXACT);
    }

    /** From the equilibrium of a grid of 1200 by 1200 springs that take no tension. */
    @ParameterizedTest
    @CsvSource({"0.2, 0.15, 3.4995, 0.2294", "0.23, 0.23, 5.1404, 0.4221"})
    void aPentagonMatchesAGridOfSprings(double alongX, double alongY, double peak, double lifted) {
        assertThat(Contact.at(alongX, alongY).peak()).isCloseTo(peak, within(0.0002));
        assertThat(Contact.at(alongX, alongY).liftedShare()).isCloseTo(lifted, within(0.0005));
    }

    @Test
    void thePeakIsSymmetricRisingAndNeverBelowTheLinearSum() {
        Random random = new Random(3);
        for (int i = 0; i < 3000; i++) {
            double alongX = 0.499 * random.nextDouble();
            double alongY = 0.499 * random.nextDouble();
            double peak = Contact.at(alongX, alongY).peak();
            assertThat(Contact.at(alongY, alongX).peak()).isCloseTo(peak, EXACT);
            assertThat(Contact.at(alongX + 0.0005, alongY).peak()).isGreaterThan(peak);
            assertThat(peak).isGreaterThan(1 + 6 * (alongX + alongY) - 1e-9);
        }
    }
}
