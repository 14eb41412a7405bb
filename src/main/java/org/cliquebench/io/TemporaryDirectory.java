package org.cliquebench.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.cliquebench.base.InputException;

/** A temporary directory that {@link #close} deletes recursively. */
public record TemporaryDirectory(Path path) implements AutoCloseable {
    public static TemporaryDirectory create() {
        return createIn(Path.of(System.getProperty("java.io.tmpdir")));
    }

    public static TemporaryDirectory createIn(Path parent) {
        try {
            // A temporary-file cleaner may have deleted the parent directory during a long sweep.
            Files.createDirectories(parent);
            return new TemporaryDirectory(Files.createTempDirectory(parent, "cliquebench"));
        } catch (IOException e) {
            throw InputException.cannot("write to", parent, e);
        }
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(path.toFile());
    }
}
