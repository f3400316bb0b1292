package org.trassa.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.KindDescription;
import org.trassa.model.Limits;
import org.trassa.model.input.Spelling;

/** Where a case is to go, as far as its bytes tell. The caseId is empty if they do not give one. */
public record Address(String caseId, @Nullable String kind) {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    public static Address of(byte[] json) {
        String caseId = null;
        String kind = null;
        try (JsonParser parser = JSON.createParser(json)) {
            parser.nextToken();
            for (String name = parser.nextFieldName();
                    name != null && (caseId == null || kind == null);
                    name = parser.nextFieldName()) {
                boolean text =
                        parser.nextToken() == JsonToken.VALUE_STRING && parser.getTextLength() <= Limits.MAX_TEXT;
                caseId = text && caseId == null && name.equals("caseId") ? parser.getText() : caseId;
                kind = text && kind == null && name.equals("kind") ? parser.getText() : kind;
                parser.skipChildren();
            }
        } catch (IOException malformed) {
            // The service says what is wrong; this only has to get the case there.
        }
        return new Address(caseId == null ? "" : caseId, kind);
    }

    /** The kind's domain. An unknown kind goes to the service of the nearest known one, which rejects it helpfully. */
    public Domain domain() {
        String named = kind == null ? "" : kind;
        return Domain.ofKind(named)
                .or(() -> Domain.ofKind(Spelling.nearest(
                        named,
                        Catalogue.kinds().stream().map(KindDescription::name).toList())))
                .orElseThrow();
    }
}
