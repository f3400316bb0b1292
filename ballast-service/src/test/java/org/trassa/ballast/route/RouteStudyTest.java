package org.trassa.ballast.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.trassa.testing.Trial;

class RouteStudyTest {
    @Test
    void aLongRouteLowersTheCapOfAStudy() {
        ObjectNode route = Trial.example("ballast.route").json();
        ArrayNode sections = route.withArray("/input/sections");
        ObjectNode first = (ObjectNode) sections.get(0);
        sections.removeAll();
        for (int i = 0; i < 2000; i++) {
            sections.add(first.deepCopy().put("from", i + " km").put("to", (i + 1) + " km"));
        }
        route.withObject("/study/sweep")
                .putArray("vary")
                .addObject()
                .put("input", "changePrice")
                .put("from", 0)
                .put("to", 1e6)
                .put("points", 51);
        assertThat(new Trial(route).run().result().errors())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("51 points", "50 times"));
    }
}
