package org.cliquebench.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Converts text to UTF-8. juniversalchardet detects the charset, unless the caller knows it.
 *
 * @param encoding overrides the detected charset, unless the text has a byte-order mark
 * @param codePage overrides the detected charset, unless that is a Unicode encoding
 */
public record TextDecoding(
        @Nullable Charset encoding, @Nullable Charset codePage) {

    public static final String ADVICE =
            "save the file as UTF-8, or give --encoding for a graph, solution or price table";

    private static final int BUFFER_SIZE = 1 << 16;
    private static final int ESCAPE = 0x1b;

    /**
     * Returns {@code input} as UTF-8 with no byte-order mark. Bytes of an unrecognised charset are copied unchanged.
     */
    public BufferedInputStream toUtf8(BufferedInputStream input, Diagnostics diagnostics) {
        return new BufferedInputStream(new TranscodingStream(input, diagnostics, this), BUFFER_SIZE);
    }

    /** Trims {@code name} and converts it to NFC, so that names that render identically are equal. */
    public static String normalizeName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > Byte.MAX_VALUE) {
                return Padding.PATTERN
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                        .replaceAll("")
                        .replace('\u00a0', ' ');
            }
        }
        return name.trim();
    }

    private @Nullable Charset selectCharset(byte[] sample, Diagnostics diagnostics) {
        if (encoding != null && UniversalDetector.detectCharsetFromBOM(sample) == null) {
            return encoding;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || !Charset.isSupported(name)) {
            return codePage;
        }
        Charset detected = Charset.forName(name);
        if (name.startsWith("UTF")) {
            return detected;
        }
        if (codePage != null) {
            return codePage;
        }
        new String(sample, detected)
                .lines()
                .filter(line -> line.chars().anyMatch(character -> character > Byte.MAX_VALUE))
                .findFirst()
                .ifPresent(line -> diagnostics.warn("the text is not UTF-8, and is read as " + detected + "; if "
                        + MessageFormatter.quoteInput(line.strip()) + " looks wrong, " + ADVICE));
        return detected;
    }

    /** A lazy holder, so that ASCII input does not compile the pattern at start-up. */
    private static final class Padding {
        static final Pattern PATTERN =
                Pattern.compile("^[\\s\\h\\x{feff}\\x{200b}\\x1a]+|(?<![\\s\\h])[\\s\\h\\x{200b}\\x1a]+$");
    }

    /**
     * Copies ASCII unchanged, and selects the charset at the first block that has any other byte. An ASCII file thus loads
     * no library, and a large file is decoded correctly wherever its first non-ASCII name is. It supports only block reads.
     */
    private static final class TranscodingStream extends FilterInputStream {
        private final BufferedInputStream source;
        private final Diagnostics diagnostics;
        private final TextDecoding decoding;
        private boolean charsetSelected;

        TranscodingStream(BufferedInputStream source, Diagnostics diagnostics, TextDecoding decoding) {
            super(source);
            this.source = source;
            this.diagnostics = diagnostics;
            this.decoding = decoding;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (!charsetSelected) {
                source.mark(2 * BUFFER_SIZE);
                int count = source.read(bytes, offset, Math.min(length, BUFFER_SIZE));
                if (isAscii(bytes, offset, offset + count)) {
                    return count;
                }
                source.reset();
                startTranscoding();
            }
            return in.read(bytes, offset, length);
        }

        private void startTranscoding() throws IOException {
            Charset charset = decoding.selectCharset(source.readNBytes(2 * BUFFER_SIZE), diagnostics);
            source.reset();
            BufferedInputStream utf8 = charset == null || charset.equals(UTF_8)
                    ? source
                    : new BufferedInputStream(ReaderInputStream.builder()
                            .setReader(new InputStreamReader(source, charset.newDecoder()))
                            .setCharset(UTF_8)
                            .get());
            utf8.skipNBytes(InputFile.peekBytes(utf8, 3).equals("\u00ef\u00bb\u00bf") ? 3 : 0);
            in = utf8;
            charsetSelected = true;
        }

        /**
         * Returns whether {@code bytes} from {@code start} to {@code end} are ASCII other than NUL and ESC, since
         * UTF-16 and ISO 2022 text may have no byte above 127.
         */
        private static boolean isAscii(byte[] bytes, int start, int end) {
            for (int i = start; i < end; i++) {
                if (bytes[i] <= 0 || bytes[i] == ESCAPE) {
                    return false;
                }
            }
            return true;
        }
    }
}
