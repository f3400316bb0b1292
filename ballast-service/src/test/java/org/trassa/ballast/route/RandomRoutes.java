package org.trassa.ballast.route;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import org.trassa.testing.Trial;

/** Seeded routes over the example's grounds. */
final class RandomRoutes {
    private static final Trial EXAMPLE = Trial.example("ballast.route").withJson("workedSections", "[]");
    private static final List<String> GROUNDS = List.of(
            "wet sand",
            "shallow swamp",
            "deep swamp",
            "bottomless swamp",
            "stream",
            "frozen tundra",
            "warm permafrost");

    private RandomRoutes() {}

    /** Sections of 60 to 500 m, each with its own depths, on any of the grounds. */
    static Trial mixed(int sections, Random random) {
        return over(GROUNDS, sections, random);
    }

    static Trial over(List<String> grounds, int count, Random random) {
        ArrayNode sections = EXAMPLE.json().arrayNode();
        long centimetres = 0;
        for (int i = 0; i < count; i++) {
            String ground = grounds.get(random.nextInt(grounds.size()));
            ObjectNode section = sections.addObject().put("from", centimetres / 100.0 + " m");
            centimetres += 6000 + random.nextInt(44_000);
            section.put("to", centimetres / 100.0 + " m")
                    .put("ground", ground)
                    .put("axisDepth", (130 + random.nextInt(70)) / 100.0 + " m")
                    .put("waterDepth", (random.nextInt(200) - 40) / 100.0 + " m")
                    .put("slope", random.nextInt(45) / 10.0 + " deg");
            if (ground.equals("stream")) {
                section.put("channelWidth", 3 + random.nextInt(8) + " m");
            } else {
                section.put("dryTrench", random.nextBoolean());
            }
            if (random.nextInt(8) == 0) {
                section.putObject("bend")
                        .put("shape", "convex")
                        .put("radius", "2000 m")
                        .put("angle", "2 deg");
            }
        }
        return EXAMPLE.with("sections", sections);
    }
}
