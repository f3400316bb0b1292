package org.trassa.service.rest;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.trassa.engine.Outcome;
import org.trassa.model.Limits;
import org.trassa.model.Status;
import org.trassa.service.Calculator;

/** A case in, its result out, at once. */
@Path("/v1/calculations")
public class CalculationRoute {
    private static final int UNPROCESSABLE = 422;
    private static final int WAIT_SECONDS = 30;

    private final Calculator calculator;

    /** More calculations at a time than this would take memory and processors from the Kafka loop. */
    private final Semaphore slots = new Semaphore(2, true);

    CalculationRoute(Calculator calculator) {
        this.calculator = calculator;
    }

    @POST
    @Blocking
    @Operation(
            summary = "Works one case",
            description =
                    "The case's schema is at /v1/kinds/{kind}/schema. Accept: text/html or application/pdf gives the report, in the language of Accept-Language.")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    @APIResponse(responseCode = "200", description = "The result: passed, failed, computed or error")
    @APIResponse(responseCode = "400", description = "There is no readable caseId")
    @APIResponse(responseCode = "413", description = "The case is over the size limit")
    @APIResponse(responseCode = "415", description = "The body is not application/json")
    @APIResponse(responseCode = "422", description = "The rejected result, with every fault")
    @APIResponse(responseCode = "503", description = "The service is busy with other requests")
    public Response calculate(@Context HttpHeaders headers, InputStream body) throws IOException, InterruptedException {
        if (!isJson(headers.getHeaderString(HttpHeaders.CONTENT_TYPE))) {
            return Problem.of(
                            Response.Status.UNSUPPORTED_MEDIA_TYPE,
                            "Send the case with Content-Type: application/json.")
                    .response();
        }
        byte[] caseBytes = body.readNBytes(Limits.MAX_BYTES + 1);
        if (caseBytes.length > Limits.MAX_BYTES) {
            return RequestGuards.TOO_LARGE.response();
        }
        if (!slots.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
            return Problem.of(
                            Response.Status.SERVICE_UNAVAILABLE,
                            "The service is busy. Try again, or post the case to Kafka.")
                    .response();
        }
        try {
            Optional<ReportRequest> report = ReportRequest.of(
                    headers.getHeaderString(HttpHeaders.ACCEPT), headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
            return respond(report.isPresent() ? calculator.explain(caseBytes) : calculator.answer(caseBytes), report);
        } finally {
            slots.release();
        }
    }

    private Response respond(Outcome outcome, Optional<ReportRequest> report) {
        if (outcome instanceof Outcome.Answered answered) {
            calculator
                    .delivered(answered.evaluation(), Calculator.Transport.REST)
                    .increment();
            int status = answered.evaluation().status() == Status.REJECTED
                    ? UNPROCESSABLE
                    : Response.Status.OK.getStatusCode();
            if (report.isPresent()) {
                return report.get().respond(status, answered.evaluation());
            }
            return Response.status(status)
                    .type(MediaType.APPLICATION_JSON_TYPE)
                    .entity(answered.json())
                    .build();
        }
        return Problem.of(
                        Response.Status.BAD_REQUEST,
                        ((Outcome.Unreadable) outcome).reason().message())
                .response();
    }

    private static boolean isJson(@Nullable String contentType) {
        return contentType != null
                && contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT).equals(MediaType.APPLICATION_JSON);
    }
}
