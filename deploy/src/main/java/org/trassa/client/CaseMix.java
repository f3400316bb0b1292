package org.trassa.client;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.Json;

/** A load of cases for one service: the example of each of its closed-form kinds in turn. */
public record CaseMix(List<ObjectNode> examples) {
    /** The kinds that search, or solve a structure, and take milliseconds or more. */
    private static final Set<String> NOT_CLOSED_FORM =
            Set.of("ballast.route", "seismic.nonlinear-pipe", "support.freestanding", "support.trestle");

    public static CaseMix of(Domain domain) {
        return new CaseMix(Catalogue.kinds().stream()
                .filter(kind -> kind.domain() == domain && !NOT_CLOSED_FORM.contains(kind.name()))
                .map(kind -> (ObjectNode) Json.readTree(kind.example()))
                .toList());
    }

    public static String caseId(int number) {
        return "case-" + number;
    }

    /** The case of this number, for the caller to change further. */
    public ObjectNode tree(int number) {
        return examples.get(number % examples.size()).deepCopy().put("caseId", caseId(number));
    }

    public byte[] bytes(int number) {
        return Json.write(tree(number));
    }
}
