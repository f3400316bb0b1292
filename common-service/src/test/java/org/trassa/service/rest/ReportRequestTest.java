package org.trassa.service.rest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.text.Language;
import org.trassa.report.ReportFormat;

class ReportRequestTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                                      |
            */*                                       |
            application/json, text/html               |
            text/html;q=0.5, */*                      |
            text/html;q=0                             |
            application/xml                           |
            ;;,q=,                                    |
            TEXT/HTML; charset=utf-8                  | HTML
            */*, application/pdf                      | PDF
            application/pdf, text/html                | PDF
            application/pdf;q=0.4, text/html; q=0.8   | HTML
            """)
    void jsonIsTheAnswerUnlessAReportIsPreferred(String accept, ReportFormat expected) {
        assertThat(ReportRequest.of(accept, null).map(ReportRequest::format).orElse(null))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                     | EN
            de, *                    | EN
            en-GB, ru                | EN
            ru;q=0                   | EN
            rue                      | EN
            ru-RU,ru;q=0.9,en;q=0.8  | RU
            kk, en;q=0.3, RU;q=0.7   | RU
            """)
    void englishIsTheLanguageUnlessRussianIsPreferred(String acceptLanguage, Language expected) {
        assertThat(ReportRequest.of("text/html", acceptLanguage).map(ReportRequest::language))
                .contains(expected);
    }
}
