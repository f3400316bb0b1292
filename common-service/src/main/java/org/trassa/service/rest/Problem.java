package org.trassa.service.rest;

import jakarta.ws.rs.core.Response;
import org.trassa.model.Json;

/** Problem details (RFC 9457), for a request that has no result. */
public record Problem(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    static Problem of(Response.Status status, String detail) {
        return new Problem("about:blank", status.getReasonPhrase(), status.getStatusCode(), detail);
    }

    Response response() {
        return Response.status(status).type(MEDIA_TYPE).entity(Json.write(this)).build();
    }
}
