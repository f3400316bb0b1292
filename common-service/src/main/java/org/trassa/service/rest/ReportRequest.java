package org.trassa.service.rest;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trassa.engine.Evaluation;
import org.trassa.model.text.Language;
import org.trassa.report.FileNames;
import org.trassa.report.Report;
import org.trassa.report.ReportFormat;
import org.trassa.report.ReportStyle;

/** The report that a request asks for in place of JSON, by its Accept and Accept-Language headers. */
record ReportRequest(ReportFormat format, Language language) {
    private static final Pattern QUALITY = Pattern.compile(";\\s*q=([01](?:\\.\\d{0,3})?|\\.\\d{1,3})");

    /** The largest report takes much of a service's heap, so one is made at a time. */
    private static final Object PRESS = new Object();

    /** Nothing unless a report is preferred to JSON. Among equals, what the header names first wins. */
    static Optional<ReportRequest> of(@Nullable String accept, @Nullable String acceptLanguage) {
        ReportFormat wanted = null;
        double best =
                Math.max(preference(accept, List.of(MediaType.APPLICATION_JSON, "application/*", "*/*")::contains), 0);
        for (ReportFormat format : ReportFormat.values()) {
            double preference = preference(accept, format.mediaType()::equals);
            if (preference > best) {
                wanted = format;
                best = preference;
            }
        }
        boolean russian = preference(acceptLanguage, tag -> tag.equals("ru") || tag.startsWith("ru-"))
                > preference(acceptLanguage, tag -> tag.equals("en") || tag.startsWith("en-"));
        return Optional.ofNullable(wanted)
                .map(format -> new ReportRequest(format, russian ? Language.RU : Language.EN));
    }

    Response respond(int status, Evaluation evaluation) {
        byte[] report;
        synchronized (PRESS) {
            report = format.render(Report.of(evaluation, language));
        }
        String name = FileNames.of(evaluation.envelope().caseId()) + "." + format.extension();
        Response.ResponseBuilder response = Response.status(status)
                .entity(report)
                .header(HttpHeaders.CONTENT_LANGUAGE, language.name().toLowerCase(Locale.ROOT))
                .header(HttpHeaders.VARY, "Accept, Accept-Language")
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "inline; filename*=UTF-8''" + URLEncoder.encode(name, StandardCharsets.UTF_8));
        return format == ReportFormat.HTML
                ? response.type("text/html;charset=UTF-8")
                        .header("Content-Security-Policy", ReportStyle.policy())
                        .build()
                : response.type(format.mediaType()).build();
    }

    /** The greatest quality that a header gives to a matching item, less a little for its place and for a wildcard. */
    private static double preference(@Nullable String header, Predicate<String> matches) {
        String[] items =
                header == null ? new String[0] : header.toLowerCase(Locale.ROOT).split(",", -1);
        double best = 0;
        for (int place = 0; place < items.length; place++) {
            String name = items[place].split(";", 2)[0].strip();
            Matcher quality = QUALITY.matcher(items[place]);
            if (matches.test(name)) {
                double given = quality.find() ? Double.parseDouble(quality.group(1)) : 1;
                best = Math.max(best, given - (name.endsWith("*") ? 1e-4 : 0) - place * 1e-9);
            }
        }
        return best;
    }
}
