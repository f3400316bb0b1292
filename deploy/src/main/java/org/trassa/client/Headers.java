package org.trassa.client;

import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;

/** Reads a record's headers as text. */
public final class Headers {
    /** Passes from a case to its result or dead letter. */
    public static final String CORRELATION = "correlation-id";

    private Headers() {}

    /** The header's text; empty if there is none. */
    public static String text(ConsumerRecord<byte[], byte[]> record, String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? "" : new String(header.value(), StandardCharsets.UTF_8);
    }
}
