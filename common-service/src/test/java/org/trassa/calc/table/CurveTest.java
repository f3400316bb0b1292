package org.trassa.calc.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trassa.calc.Rejection;
import org.trassa.calc.Unit;

class CurveTest {
    private static final Axis DEPTHS = new Axis("table 1", Unit.M, 2, 4, 10);
    private static final Curve CURVE = new Curve(DEPTHS, 10, 20, 5);

    @Test
    void interpolatesBetweenEntriesAndMeetsThem() {
        assertThat(List.of(2.0, 2.5, 4.0, 7.0, 10.0).stream().map(depth -> CURVE.at(depth, "depth")))
                .containsExactly(10.0, 12.5, 20.0, 12.5, 5.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.999, 10.001, Double.NaN})
    void refusesToExtrapolateAndNamesTheRange(double depth) {
        assertThatThrownBy(() -> CURVE.at(depth, "depth")).isInstanceOfSatisfying(Rejection.class, rejection -> {
            assertThat(rejection.fault().path()).isEqualTo("input.depth");
            assertThat(rejection.fault().message()).contains("table 1", "from 2 to 10 m");
        });
    }

    @Test
    void holdsOnlyTheEndThatTheTableSays() {
        Curve open = new Curve(DEPTHS.andMore(), 10, 20, 5);
        assertThat(open.at(99, "depth")).isEqualTo(5);
        assertThatThrownBy(() -> open.at(1, "depth")).isInstanceOf(Rejection.class);
    }

    @Test
    void aGridIsBilinear() {
        // At depth 3 the curves give 15 and 35; a quarter of the way between them is 20.
        Grid grid = new Grid(new Axis("table 1", Unit.ONE, 0, 4), List.of(CURVE, new Curve(DEPTHS, 30, 40, 50)));
        assertThat(grid.at(1, "ratio", 3, "depth")).isEqualTo(20);
    }
}
