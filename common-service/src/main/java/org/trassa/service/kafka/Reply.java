package org.trassa.service.kafka;

import io.micrometer.core.instrument.Counter;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The result or dead letter for one record, waiting for its transaction. The counter is raised once it commits. */
record Reply(Lease lease, Position source, ProducerRecord<byte[], byte[]> record, Counter delivered) {
    /** The place of a record in the cases topic. */
    record Position(int partition, long offset) {}

    /** Roughly the memory that it holds. */
    int size() {
        return 256 + (record.value() == null ? 0 : record.value().length);
    }
}
