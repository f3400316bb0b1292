package org.trassa.service.rest;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.trassa.model.Json;
import org.trassa.model.Limits;

/** What every request meets first: a body that declares itself too large is refused before it is read. */
@Singleton
class RequestGuards {
    static final Problem TOO_LARGE = Problem.of(
            Response.Status.REQUEST_ENTITY_TOO_LARGE,
            "A case may have at most " + Limits.MAX_BYTES + " bytes. Split it.");

    /** Ahead of Quarkus's own limit, which answers with an empty body. */
    private static final int FIRST = -1000;

    void install(@Observes Router router) {
        router.route().order(FIRST).handler(RequestGuards::guard);
    }

    private static void guard(RoutingContext request) {
        request.response().putHeader("X-Content-Type-Options", "nosniff");
        String declared = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared == null || Long.parseLong(declared) <= Limits.MAX_BYTES) {
            request.next();
            return;
        }
        // The body is discarded as it comes, so that a client that is still sending gets to read the answer.
        request.request().resume();
        request.response()
                .setStatusCode(TOO_LARGE.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .end(Buffer.buffer(Json.write(TOO_LARGE)));
    }
}
