package org.meadowbench.workbench.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.meadowbench.common.internal.Decoding;

/**
 * A table's text as a stream, with its beginning at hand for working out how it is laid out.
 *
 * @param sample whole lines from the start
 */
record TableText(String sample, Reader all) {
    private static final int SAMPLE_BYTES = 1 << 16;

    static TableText of(InputStream raw) throws IOException {
        InputStream stream = new BufferedInputStream(raw, SAMPLE_BYTES);
        stream.mark(SAMPLE_BYTES);
        byte[] start = stream.readNBytes(SAMPLE_BYTES);
        stream.reset();
        boolean whole = start.length < SAMPLE_BYTES;
        Charset charset = charset(start, whole);
        String text = new String(start, charset);
        int lastLineEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        String sample = whole || lastLineEnd < 0 ? text : text.substring(0, lastLineEnd);
        Reader all = new InputStreamReader(stream, charset);
        return new TableText(sample.substring((int) all.skip(sample.startsWith("\uFEFF") ? 1 : 0)), all);
    }

    private static Charset charset(byte[] start, boolean whole) {
        Charset unicode = Decoding.unicodeForm(start);
        boolean legacy = unicode.equals(StandardCharsets.UTF_8)
                && unicode.newDecoder()
                        .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), whole)
                        .isError();
        return legacy ? Decoding.legacy() : unicode;
    }
}
