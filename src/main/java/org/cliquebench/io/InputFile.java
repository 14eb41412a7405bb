package org.cliquebench.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Opens input files, which may be compressed, archived, or in any text encoding. */
public final class InputFile {
    public static final Path STANDARD_INPUT = Path.of("-");

    private static final int MAX_TEXT_BYTES = 64 << 20;

    private InputFile() {}

    /** Opens {@code file}, which this program wrote in UTF-8. A byte-order mark that an editor added is honoured. */
    public static BufferedInputStream openUtf8Stream(Path file) throws IOException {
        return new TextDecoding(UTF_8, null).toUtf8(openBytes(file, _ -> true), Diagnostics.NONE);
    }

    /** Opens the decompressed bytes of {@code file}, or of its archive entry whose name passes {@code entryFilter}. */
    public static BufferedInputStream openBytes(Path file, Predicate<String> entryFilter) throws IOException {
        InputStream raw = openRawStream(file);
        try {
            return Decompressor.decompressStream(raw, entryFilter);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** Wraps {@code stream} so that {@code close} has no effect. */
    public static InputStream preventClose(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public void close() {}
        };
    }

    /** Returns the next {@code length} bytes as ISO 8859-1 characters, without consuming them. */
    public static String peekBytes(BufferedInputStream in, int length) throws IOException {
        in.mark(length);
        byte[] bytes = in.readNBytes(length);
        in.reset();
        return new String(bytes, ISO_8859_1);
    }

    /** Reads {@code file}, which this program wrote in UTF-8, and converts its line endings to line feeds. */
    public static String readText(Path file) {
        return readText(file, UTF_8, Diagnostics.NONE);
    }

    /** Reads the user-supplied text file {@code file}. If {@code encoding} is null, the charset is detected. */
    public static String readText(Path file, @Nullable Charset encoding, Diagnostics diagnostics) {
        return decodeText(file, new TextDecoding(encoding, null), diagnostics);
    }

    /**
     * Reads {@code file}, of at most {@link #MAX_TEXT_BYTES} bytes, with {@code decoding}, and converts its line
     * endings to line feeds.
     */
    public static String decodeText(Path file, TextDecoding decoding, Diagnostics diagnostics) {
        try (InputStream in =
                decoding.toUtf8(openBytes(file, _ -> true), warning -> diagnostics.warn(file + ": " + warning))) {
            byte[] bytes = in.readNBytes(MAX_TEXT_BYTES + 1);
            if (bytes.length > MAX_TEXT_BYTES) {
                throw new IOException("it is larger than " + (MAX_TEXT_BYTES >> 20) + " MiB");
            }
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    private static InputStream openRawStream(Path file) throws IOException {
        if (file.equals(STANDARD_INPUT)) {
            return preventClose(System.in);
        }
        if (Files.isDirectory(file)) {
            throw new IOException("it is a directory");
        }
        // On a pipe, available() of the stream from Files.newInputStream throws.
        return Files.isRegularFile(file) || !Files.isReadable(file)
                ? Files.newInputStream(file)
                : new FileInputStream(file.toFile());
    }
}
