package org.trassa.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.trassa.model.Resources;

/** The style sheets of a report, and the Content-Security-Policy that allows them and nothing else. */
public final class ReportStyle {
    static final String SCREEN = sheet("report.css") + sheet("screen.css");
    static final String PAPER = sheet("report.css") + sheet("paper.css");

    private ReportStyle() {}

    /** The source expression by which a policy allows the style sheet of an HTML report. */
    public static String source() {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(SCREEN.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String policy() {
        return "default-src 'none'; style-src " + source() + "; base-uri 'none'; form-action 'none'";
    }

    /** A browser takes the digest after turning CR LF into LF. */
    private static String sheet(String name) {
        return Resources.text(ReportStyle.class, name).replace("\r", "");
    }
}
