package org.cliquebench.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.cliquebench.base.InputException;

/** Writes a file atomically, so that a crash or a full disk leaves the previous version intact. */
public final class OutputFile {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    public static void writeFile(Path file, String text) {
        writeFile(file, out -> out.write(text.getBytes(UTF_8)));
    }

    public static void writeFile(Path file, Content content) {
        try {
            if (!Files.exists(file)) {
                replaceFileAtomically(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replaceFileAtomically(file.toRealPath(), content);
            } else {
                // A device or a pipe must be written to, not replaced.
                writeFileDirectly(file, content);
            }
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }

    private static void replaceFileAtomically(Path file, Content content) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        // The suffix is random, because two machines that share the directory may have the same process id.
        Path temporaryFile = file.resolveSibling("." + file.getFileName() + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            writeFileDirectly(temporaryFile, content);
            Files.move(temporaryFile, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporaryFile);
        }
    }

    private static void writeFileDirectly(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
    }
}
