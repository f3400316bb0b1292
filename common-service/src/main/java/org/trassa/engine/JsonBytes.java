package org.trassa.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.BufferRecycler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compact JSON, byte for byte as Jackson writes it. Numbers and words recur all over a result, and here one that recurs
 * is copied from where it was written before, which a generator cannot do. Long digits and escapes are left to
 * Jackson; matching the brackets is left to the caller.
 */
final class JsonBytes {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int USUAL_ROOM = 1 << 15;
    private static final int NUMBER_SLOT_BITS = 8;
    private static final int NUMBER_SLOTS = 1 << NUMBER_SLOT_BITS;
    private static final int TEXT_SLOTS = 32;
    /** From here up a number is written with an exponent. */
    private static final double LEAST_WITH_EXPONENT = 1e7;

    private static final int LONGEST_WHOLE = 11;

    private static final boolean[] PLAIN = new boolean[128];

    static {
        Arrays.fill(PLAIN, ' ', PLAIN.length, true);
        PLAIN['"'] = false;
        PLAIN['\\'] = false;
    }

    private final long[] recentNumbers = new long[NUMBER_SLOTS];
    private final Places numberPlaces = new Places(NUMBER_SLOTS);
    private final @Nullable String[] recentTexts = new String[TEXT_SLOTS];
    private final Places textPlaces = new Places(TEXT_SLOTS);
    private byte[] bytes;
    private int size;
    private boolean afterValue;

    private JsonBytes(byte[] room) {
        bytes = room;
    }

    static byte[] of(Consumer<JsonBytes> content) {
        BufferRecycler buffers = JSON._getBufferRecycler();
        byte[] room = buffers.allocByteBuffer(BufferRecycler.BYTE_WRITE_CONCAT_BUFFER, USUAL_ROOM);
        try {
            JsonBytes out = new JsonBytes(room);
            content.accept(out);
            return Arrays.copyOf(out.bytes, out.size);
        } finally {
            buffers.releaseByteBuffer(BufferRecycler.BYTE_WRITE_CONCAT_BUFFER, room);
            buffers.releaseToPool();
        }
    }

    JsonBytes startObject() {
        return open('{');
    }

    JsonBytes endObject() {
        return close('}');
    }

    JsonBytes startArray() {
        return open('[');
    }

    JsonBytes endArray() {
        return close(']');
    }

    /** A field whose name is written in the code, in plain letters. */
    JsonBytes field(String name) {
        startValue();
        put('"');
        putAscii(name);
        put('"');
        put(':');
        afterValue = false;
        return this;
    }

    /** A field of any name. */
    JsonBytes key(String name) {
        startValue();
        quote(name);
        put(':');
        afterValue = false;
        return this;
    }

    JsonBytes text(String text) {
        startValue();
        int slot = text.length() % TEXT_SLOTS;
        if (text.equals(recentTexts[slot])) {
            textPlaces.repeat(slot);
        } else {
            int start = size;
            quote(text);
            recentTexts[slot] = text;
            textPlaces.mark(slot, start);
        }
        return this;
    }

    /** The digits are the same on every JDK. What is not finite becomes text, such as "NaN". */
    JsonBytes number(double value) {
        if (!Double.isFinite(value)) {
            return text(Double.toString(value));
        }
        startValue();
        if (Math.copySign(1, value) < 0) {
            put('-');
        }
        double magnitude = Math.abs(value);
        double thousandths = Math.rint(magnitude * 1000);
        if (magnitude < LEAST_WITH_EXPONENT && thousandths / 1000 == magnitude) {
            putThousandths((long) thousandths);
        } else {
            putDigits(magnitude);
        }
        return this;
    }

    JsonBytes whole(int value) {
        return literal(Integer.toString(value));
    }

    JsonBytes flag(boolean value) {
        return literal(Boolean.toString(value));
    }

    JsonBytes nothing() {
        return literal("null");
    }

    private JsonBytes literal(String word) {
        startValue();
        putAscii(word);
        return this;
    }

    private JsonBytes open(char bracket) {
        startValue();
        put(bracket);
        afterValue = false;
        return this;
    }

    private JsonBytes close(char bracket) {
        put(bracket);
        afterValue = true;
        return this;
    }

    private void startValue() {
        if (afterValue) {
            put(',');
        }
        afterValue = true;
    }

    /** A number such as 12.0 or 0.35 needs no search for its digits. */
    private void putThousandths(long thousandths) {
        reserve(LONGEST_WHOLE);
        size = NumberOutput.outputInt((int) (thousandths / 1000), bytes, size);
        put('.');
        int fraction = (int) (thousandths % 1000);
        do {
            put((char) ('0' + fraction / 100));
            fraction = fraction % 100 * 10;
        } while (fraction > 0);
    }

    private void putDigits(double magnitude) {
        long bits = Double.doubleToRawLongBits(magnitude);
        int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - NUMBER_SLOT_BITS));
        // An empty slot holds the bits of zero, which never comes here.
        if (recentNumbers[slot] == bits) {
            numberPlaces.repeat(slot);
        } else {
            int start = size;
            putAscii(NumberOutput.toString(magnitude, true));
            recentNumbers[slot] = bits;
            numberPlaces.mark(slot, start);
        }
    }

    private void quote(String text) {
        int length = text.length();
        reserve(length + 2);
        int first = size + 1;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= PLAIN.length || !PLAIN[c]) {
                quoteWithEscapes(text);
                return;
            }
            bytes[first + i] = (byte) c;
        }
        bytes[size] = '"';
        bytes[first + length] = '"';
        size += length + 2;
    }

    private void quoteWithEscapes(String text) {
        ByteArrayOutputStream quoted = new ByteArrayOutputStream();
        try (JsonGenerator generator = JSON.createGenerator(quoted)) {
            generator.writeString(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        put(quoted.toByteArray(), 0, quoted.size());
    }

    @SuppressWarnings("deprecation") // It drops each character's high byte, which ASCII does not have.
    private void putAscii(String text) {
        reserve(text.length());
        text.getBytes(0, text.length(), bytes, size);
        size += text.length();
    }

    private void put(char sign) {
        reserve(1);
        bytes[size++] = (byte) sign;
    }

    private void put(byte[] source, int from, int length) {
        reserve(length);
        System.arraycopy(source, from, bytes, size, length);
        size += length;
    }

    private void reserve(int length) {
        if (length > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + length));
        }
    }

    /** Where the value remembered in each slot stands among the bytes written. */
    private final class Places {
        private final int[] starts;
        private final int[] lengths;

        Places(int slots) {
            starts = new int[slots];
            lengths = new int[slots];
        }

        void mark(int slot, int start) {
            starts[slot] = start;
            lengths[slot] = size - start;
        }

        void repeat(int slot) {
            put(bytes, starts[slot], lengths[slot]);
        }
    }
}
