package org.trassa.service.rest;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.trassa.model.CaseSchema;
import org.trassa.model.Json;
import org.trassa.model.KindDescription;
import org.trassa.model.text.Language;
import org.trassa.service.Calculator;

/** The catalogue of this service's kinds. */
@Path("/v1/kinds")
public class KindRoutes {
    /** A kind in the list. */
    public record Listed(String kind, String title, String titleRu, String schema, String example) {}

    private final Calculator calculator;

    KindRoutes(Calculator calculator) {
        this.calculator = calculator;
    }

    @GET
    @Operation(summary = "Lists the kinds of this service")
    public Response kinds() {
        return json(Json.write(calculator.kinds().stream()
                .map(kind -> new Listed(
                        kind.name(),
                        kind.title().english(),
                        kind.title().in(Language.RU),
                        "/v1/kinds/" + kind.name() + "/schema",
                        "/v1/kinds/" + kind.name() + "/example"))
                .toList()));
    }

    @GET
    @Path("{kind}/schema")
    @Operation(summary = "The JSON Schema of a case of this kind")
    public Response schema(@PathParam("kind") String name) {
        return about(name, kind -> Json.write(CaseSchema.of(kind)));
    }

    @GET
    @Path("{kind}/example")
    @Operation(summary = "A case of this kind to start from")
    public Response example(@PathParam("kind") String name) {
        return about(name, KindDescription::example);
    }

    private Response about(String name, Function<KindDescription, byte[]> document) {
        return calculator.kinds().stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .map(kind -> json(document.apply(kind)))
                .orElseGet(() -> Problem.of(
                                Response.Status.NOT_FOUND,
                                "This service has no such kind. /v1/kinds lists those it has.")
                        .response());
    }

    private static Response json(byte[] body) {
        return Response.ok(body, MediaType.APPLICATION_JSON_TYPE).build();
    }
}
