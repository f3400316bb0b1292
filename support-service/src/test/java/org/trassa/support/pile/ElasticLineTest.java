package org.trassa.support.pile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.trassa.model.Resources;

class ElasticLineTest {
    private static final List<ElasticLine> LINES = List.of(
            new ElasticLine(1, 0, 0, 0),
            new ElasticLine(0, 1, 0, 0),
            new ElasticLine(0, 0, 1, 0),
            new ElasticLine(0, 0, 0, 1));

    @ParameterizedTest
    @CsvFileSource(resources = "table-2.csv")
    void aFreeTipGivesTable2(double length, double sway, double coupling, double tilt) {
        ElasticLine.Flexibility ours = ElasticLine.flexibility(length);
        assertThat(ours.sway()).isCloseTo(sway, withinPercentage(0.1));
        assertThat(ours.coupling()).isCloseTo(coupling, withinPercentage(0.1));
        assertThat(ours.tilt()).isCloseTo(tilt, withinPercentage(0.1));
    }

    @Test
    void theSeriesGivesTable3ButForItsMisprints() {
        List<String> differing = new ArrayList<>();
        for (String line : Resources.text(ElasticLineTest.class, "table-3.csv")
                .lines()
                .skip(1)
                .toList()) {
            String[] cells = line.split(",", -1);
            double depth = Double.parseDouble(cells[0]);
            for (int column = 0; column < 12; column++) {
                ElasticLine solution = LINES.get(column % 4);
                double ours = column < 4
                        ? solution.deflection(depth)
                        : column < 8 ? solution.moment(depth) : solution.shear(depth);
                double printed = Double.parseDouble(cells[column + 1]);
                if (Math.abs(ours - printed) > 0.002 + 0.001 * Math.abs(printed)) {
                    differing.add("" + "ABCD".charAt(column % 4) + "134".charAt(column / 4) + "(" + cells[0] + ")");
                }
            }
        }
        assertThat(differing)
                .containsExactly(
                        "D3(0.1)", "A3(1.1)", "D4(1.3)", "D4(1.4)", "D4(1.5)", "D4(1.6)", "D4(1.7)", "D4(1.8)",
                        "D4(1.9)", "B4(4)");
    }
}
