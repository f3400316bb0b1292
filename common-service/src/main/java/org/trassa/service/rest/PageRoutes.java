package org.trassa.service.rest;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.trassa.model.FaultCode;
import org.trassa.model.Json;
import org.trassa.model.Resources;
import org.trassa.report.FaultListing;
import org.trassa.report.ReportStyle;

/** The page on which a case can be tried. Its files hold no data, so they need no token. */
@Path("/")
public class PageRoutes {
    private static final String SCRIPT = "text/javascript;charset=UTF-8";
    private static final Map<String, String> FILES = Map.of(
            "page.css", "text/css;charset=UTF-8",
            "page.js", SCRIPT,
            "form.js", SCRIPT,
            "dom.js", SCRIPT,
            "texts.js", SCRIPT,
            "icon.svg", "image/svg+xml");

    @GET
    @Operation(hidden = true)
    public Response page() {
        // The frame that shows a report inherits this policy, which must therefore allow the report's style sheet.
        return file("index.html", "text/html;charset=UTF-8")
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; script-src 'self'; style-src 'self' " + ReportStyle.source()
                                + "; img-src 'self'; connect-src 'self'; frame-src blob:; base-uri 'none';"
                                + " form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'")
                .header("Referrer-Policy", "no-referrer")
                .build();
    }

    @GET
    @Path("page/{name}")
    @Operation(hidden = true)
    public Response part(@PathParam("name") String name) {
        if (name.equals("faults-ru.json")) {
            Map<String, String> sorts = Arrays.stream(FaultCode.values())
                    .collect(Collectors.toMap(FaultCode::word, FaultListing::inRussian));
            return Response.ok(Json.write(sorts), MediaType.APPLICATION_JSON_TYPE)
                    .build();
        }
        String type = FILES.get(name);
        return type == null
                ? Problem.of(Response.Status.NOT_FOUND, "The page has no such file.")
                        .response()
                : file(name, type).build();
    }

    private static Response.ResponseBuilder file(String name, String type) {
        return Response.ok(Resources.bytes(PageRoutes.class, "page/" + name), type)
                .header(HttpHeaders.CACHE_CONTROL, "no-cache");
    }
}
