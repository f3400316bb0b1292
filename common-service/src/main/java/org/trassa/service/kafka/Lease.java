package org.trassa.service.kafka;

import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;

/**
 * One unbroken run of reading: it starts at the committed offsets when partitions are assigned, and ends with a
 * rebalance or the first failed transaction. Within it, records reach the writer in order and without gaps.
 */
record Lease(long number, ConsumerGroupMetadata group) {}
