package org.trassa.report;

import java.util.Locale;

/** The files that a report comes as. */
public enum ReportFormat {
    HTML("text/html"),
    PDF("application/pdf");

    private final String mediaType;

    ReportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public byte[] render(Report report) {
        return this == HTML ? report.html() : report.pdf();
    }
}
