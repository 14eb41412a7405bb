package org.cliquebench.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.cliquebench.base.InputException;

/** The first 64 bits of the SHA-256 hash of a sequence of numbers and strings. Stored results depend on its values. */
public final class Fingerprint {
    private final MessageDigest digest = createDigest("SHA-256");

    /** Batches the numbers, since a digest update for each edge of a large graph is slow. */
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 10);

    /** Returns the full SHA-256 hash of {@code file} in hexadecimal. */
    public static String computeSha256(Path file) {
        return hashFile(file, createDigest("SHA-256"), false);
    }

    /** Returns the git blob hash of {@code file}. */
    public static String computeGitBlobHash(Path file) {
        return hashFile(file, createDigest("SHA-1"), true);
    }

    private static String hashFile(Path file, MessageDigest digest, boolean asBlob) {
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            if (asBlob) {
                out.write(("blob " + Files.size(file) + "\0").getBytes(UTF_8));
            }
            Files.copy(file, out);
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest createDigest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has " + algorithm, e);
        }
    }

    public Fingerprint add(long number) {
        if (!buffer.hasRemaining()) {
            flushBuffer();
        }
        buffer.putLong(number);
        return this;
    }

    public Fingerprint add(String text) {
        return add(text.getBytes(UTF_8));
    }

    public Fingerprint add(byte[] bytes) {
        add(bytes.length);
        flushBuffer();
        digest.update(bytes);
        return this;
    }

    /** Returns the first 64 bits of the hash, and resets {@code digest}. */
    public long toLong() {
        flushBuffer();
        return ByteBuffer.wrap(digest.digest()).getLong();
    }

    public String toHex() {
        return HexFormat.of().toHexDigits(toLong());
    }

    private void flushBuffer() {
        digest.update(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
