package org.trassa.service.kafka;

import io.micrometer.core.instrument.Counter;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The result or dead letter for one record, waiting for its transaction. */
record Reply(Lease lease, ProducerRecord<byte[], byte[]> record, Receipt receipt) {
    /** The place of a record in the cases topic. */
    record Position(int partition, long offset) {}

    /** What is kept of a reply once it is sent: the record that it answers, and the counter to raise on commit. */
    record Receipt(Position source, Counter delivered) {}

    /** Roughly the memory that it holds. */
    int size() {
        return 256 + (record.value() == null ? 0 : record.value().length);
    }
}
