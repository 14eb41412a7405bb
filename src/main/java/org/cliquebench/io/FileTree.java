package org.cliquebench.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;

/** Lists a directory tree in sorted order. By default it follows no symbolic link except for the root. */
public final class FileTree {
    private FileTree() {}

    /** Lists the regular files under {@code root}, excluding hidden files and {@code __pycache__}. */
    public static List<Path> listFiles(Path root, FileVisitOption... options) {
        return listPaths(root, options).stream()
                .filter(Files::isRegularFile)
                .filter(file -> !root.relativize(file).toString().matches("(.*[/\\\\])?(\\.|__pycache__).*"))
                .toList();
    }

    /** Lists every path under {@code root}, including directories and symbolic links. */
    public static List<Path> listPaths(Path root, FileVisitOption... options) {
        try {
            Path realRoot = root.toRealPath();
            try (Stream<Path> paths = Files.walk(realRoot, options)) {
                return paths.map(path -> root.resolve(realRoot.relativize(path)))
                        .sorted()
                        .toList();
            }
        } catch (IOException e) {
            throw InputException.cannot("read", root, e);
        } catch (UncheckedIOException e) {
            throw InputException.cannot("read", root, requireNonNull(e.getCause()));
        }
    }
}
