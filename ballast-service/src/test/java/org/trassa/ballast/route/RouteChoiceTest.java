package org.trassa.ballast.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class RouteChoiceTest {
    private static final Trial EXAMPLE = Trial.example("ballast.route");

    @Test
    void theChoiceEqualsBruteForce() {
        Random random = new Random(11);
        int notGreedy = 0;
        for (int i = 0; i < 60; i++) {
            double change = random.nextInt(4) == 0 ? 0 : Math.rint(3e6 * random.nextDouble());
            Trial route = RandomRoutes.mixed(1 + random.nextInt(6), random).with("changePrice", change);
            for (String method : List.of(
                    "ubo", "uboGroups", "ubkm", "containers", "screwAnchors", "expandingAnchors", "frozenAnchors")) {
                route = route.with("methods." + method + ".price", 10_000 + random.nextInt(80_000));
            }
            Answer answer = route.run();
            List<List<Table.Cell>> options = answer.table("options").rows().stream()
                    .filter(row -> row.stream().skip(1).anyMatch(Table.Figure.class::isInstance))
                    .toList();
            assertThat(answer.value("totalCost"))
                    .as("%s", route.json())
                    .isCloseTo(leastOfAll(options, 0, 0, change), within(0.05));
            notGreedy += answer.value("ballastCost") > leastOfAll(options, 0, 0, 0) + 1 ? 1 : 0;
        }
        assertThat(notGreedy)
                .as("routes on which the price of a change decided")
                .isGreaterThan(10);
    }

    /** Tries every method on every section. */
    private static double leastOfAll(List<List<Table.Cell>> options, int section, int previous, double change) {
        if (section == options.size()) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int method = 1; method < options.get(section).size(); method++) {
            if (options.get(section).get(method) instanceof Table.Figure cost) {
                double toll = section > 0 && method != previous ? change : 0;
                least = Math.min(least, cost.value() + toll + leastOfAll(options, section + 1, method, change));
            }
        }
        return least;
    }

    @Test
    void theBillAddsUpToTheLayout() {
        Answer answer = RandomRoutes.mixed(60, new Random(2)).run();
        List<String> methods = answer.table("layout").words("method").stream()
                .filter(method -> !method.equals("not-needed") && !method.equals("no-method"))
                .toList();
        long changes = IntStream.range(1, methods.size())
                .filter(i -> !methods.get(i).equals(methods.get(i - 1)))
                .count();
        assertThat(answer.value("methodChanges")).isEqualTo((double) changes);
        assertThat(answer.value("totalCost"))
                .isCloseTo(sum(answer.table("layout"), "cost") + changes * 600_000, within(0.5))
                .isCloseTo(sum(answer.table("bill"), "cost"), within(0.001));
    }

    @Test
    void anchorsAreTestedOnEachRunOfTheirMethod() {
        // Two runs of 100 m with a swamp that only weights can hold between them: three anchors on each.
        Answer answer = EXAMPLE.without("workedSections")
                .with("changePrice", 0)
                .withJson("sections", """
                [{'from': '0 m', 'to': '100 m', 'ground': 'frozen tundra', 'axisDepth': '1.75 m', 'waterDepth': '0 m'},
                 {'from': '100 m', 'to': '200 m', 'ground': 'bottomless swamp', 'axisDepth': '1.75 m', 'waterDepth': '0 m'},
                 {'from': '200 m', 'to': '250 m', 'ground': 'frozen tundra', 'axisDepth': '1.75 m', 'waterDepth': '0 m'},
                 {'from': '250 m', 'to': '300 m', 'ground': 'frozen tundra', 'axisDepth': '1.75 m', 'waterDepth': '0 m'}]""")
                .run();
        Table bill = answer.table("bill");
        assertThat(bill.numbers("quantity")[bill.words("item").indexOf("anchors-to-test")])
                .isEqualTo(6);
    }

    @Test
    void saysPlainlyWhereNoMethodWorks() {
        Answer answer = EXAMPLE.with("sections[7].channelWidth", "51 m").run();
        assertThat(answer.failedChecks()).containsExactly("unsolved-sections");
        assertThat(answer.table("layout").words("method").get(7)).isEqualTo("no-method");
        assertThat(answer.value("unsolvedLength")).isEqualTo(70);
        assertThat(answer.notes("warning")).anyMatch(note -> note.contains("section 8, from 43550 to 43620 m"));
    }

    @Test
    void theLongestRouteFitsWithTenDesignsOnEverySection() {
        Trial route = RandomRoutes.over(List.of("wet sand"), 2000, new Random(4))
                .withJson(
                        "methods.ownWeights",
                        "{'price': 61234.57, 'weight': {'material': 'concrete', 'mass': '7 t', 'density': '2400 kg/m3', 'length': '1 m'}}");
        for (String method : List.of(
                "ubo",
                "uboGroups",
                "ubkm",
                "containers",
                "backfill",
                "stabilisedBackfill",
                "geotextile",
                "screwAnchors",
                "expandingAnchors")) {
            route = route.with("methods." + method + ".price", 987_654.33);
        }
        route.json()
                .at("/input/sections")
                .forEach(section -> ((ObjectNode) section)
                        .put("dryTrench", true)
                        .put("slope", "0 deg")
                        .put("stabilityUplift", "9 kN/m"));
        Answer answer = route.withJson("workedSections", "[1, 500, 1000, 1500, 2000]")
                .inFull()
                .run();
        assertThat(answer.status()).as("%s", answer.result().errors()).isEqualTo(Status.PASSED);
        for (String method :
                List.of("ubo", "uboGroups", "ownWeights", "backfill", "stabilisedBackfill", "expandingAnchors")) {
            assertThat(answer.table(method).rows()).as(method).hasSize(2000);
        }
    }

    @Test
    void listsEveryFaultAtOnce() {
        assertThat(EXAMPLE.with("sections[1].from", "40.5 km")
                        .with("sections[2].ground", "dry sand")
                        .with("sections[3].axisDepth", "0.5 m")
                        .with("sections[4].channelWidth", "5 m")
                        .without("sections[7].channelWidth")
                        .with("sections[9].to", "45.2 km")
                        .without("grounds[1].peatThickness")
                        .with("grounds[2].crossing", "wide-river")
                        .with("grounds[5].peatThickness", "6 m")
                        .without("methods.backfill.maxAxisDepth")
                        .withJson("workedSections", "[11]")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.sections[1].from",
                        "input.sections[2].ground",
                        "input.sections[3].axisDepth",
                        "input.sections[4].channelWidth",
                        "input.sections[7].channelWidth",
                        "input.sections[9].to",
                        "input.grounds[1].peatThickness",
                        "input.grounds[2].crossing",
                        "input.grounds[5].permafrost.depth",
                        "input.methods.backfill.maxAxisDepth",
                        "input.workedSections");
        assertThat(EXAMPLE.withJson("methods", "{}").run().faultPaths()).containsExactly("input.methods");
        assertThat(EXAMPLE.with("methods.screwAnchors.blades[0].diameter", "2 m")
                        .run()
                        .faultPaths())
                .containsExactly("input.methods.screwAnchors.blades[0].diameter");
    }

    private static double sum(Table table, String column) {
        return Arrays.stream(table.numbers(column)).filter(Double::isFinite).sum();
    }
}
