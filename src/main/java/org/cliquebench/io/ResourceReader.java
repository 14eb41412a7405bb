package org.cliquebench.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads text resources from the jar. */
public final class ResourceReader {
    private ResourceReader() {}

    public static String readText(Class<?> anchorClass, String name) {
        return readOptionalText(anchorClass, name)
                .orElseThrow(() -> new IllegalStateException(name + " is missing from the jar"));
    }

    public static Optional<String> readOptionalText(Class<?> anchorClass, String name) {
        String path = anchorClass.getPackageName().replace('.', '/') + "/" + name;
        // Class.getResourceAsStream would search each JDK module first.
        try (InputStream in = anchorClass.getModule().getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
