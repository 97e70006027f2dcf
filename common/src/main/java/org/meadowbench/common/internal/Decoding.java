package org.meadowbench.common.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Finds the encoding of a text file. */
public final class Decoding {
    private static final int SAMPLE = 4096;

    private Decoding() {}

    /** The text, with its byte-order mark if it has one. What is not valid UTF-8 is taken as Windows-1252. */
    public static String decode(byte[] bytes) {
        Charset charset = unicodeForm(bytes);
        if (!charset.equals(StandardCharsets.UTF_8)) {
            return new String(bytes, charset);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean marked = text.startsWith("\uFEFF");
        return marked || text.indexOf('\uFFFD') < 0 || isUtf8(bytes) ? text : new String(bytes, legacy());
    }

    /** The code page for bytes that are not Unicode; it agrees with Latin-1 on every printable character. */
    public static Charset legacy() {
        return Charset.forName("windows-1252");
    }

    /** UTF-16 or UTF-32 where the first bytes say so, by a mark or by the zero bytes of ASCII; otherwise UTF-8. */
    public static Charset unicodeForm(byte[] start) {
        if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int length = Math.min(start.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (startsWith(start, 0xFE, 0xFF) || (zeros[0] * 4 > length && zeros[1] * 4 < zeros[0])) {
            return StandardCharsets.UTF_16BE;
        }
        if (startsWith(start, 0xFF, 0xFE) || (zeros[1] * 4 > length && zeros[0] * 4 < zeros[1])) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
