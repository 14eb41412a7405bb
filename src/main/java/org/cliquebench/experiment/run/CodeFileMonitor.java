package org.cliquebench.experiment.run;

import static java.util.stream.Collectors.joining;

import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cliquebench.base.InputException;
import org.cliquebench.io.FileTree;
import org.cliquebench.util.Fingerprint;

/** Detects changes to code files during a sweep, after which runs would be stored with the wrong build fingerprint. */
final class CodeFileMonitor {
    private final Map<Path, List<Long>> fileAttributes = new LinkedHashMap<>();
    private final Map<Path, String> digests = new LinkedHashMap<>();

    CodeFileMonitor(Collection<Path> paths) {
        for (Path path : paths) {
            for (Path file : FileTree.listFiles(path, FileVisitOption.FOLLOW_LINKS)) {
                fileAttributes.put(file, readAttributes(file));
                digests.put(file, Files.isReadable(file) ? Fingerprint.computeSha256(file) : "unreadable");
            }
        }
    }

    /** Hashes the files' contents but not their paths, so that moving the program does not change the result. */
    String computeFingerprint() {
        return new Fingerprint()
                .add(digests.values().stream().sorted().collect(joining()))
                .toHex();
    }

    /** Throws an {@link InputException} if the content of a file that matches {@code watched} has changed. */
    synchronized void requireUnchangedFiles(Predicate<Path> watched) {
        fileAttributes.replaceAll((file, previous) -> {
            List<Long> current = readAttributes(file);
            if (!current.equals(previous)
                    && watched.test(file)
                    && !(Files.isReadable(file)
                            && Fingerprint.computeSha256(file).equals(digests.get(file)))) {
                throw new InputException(file + " changed while the sweep ran, so it has stopped. The stored runs are"
                        + " from before the change, and the same command will check whether they are still valid");
            }
            return current;
        });
    }

    private static List<Long> readAttributes(Path file) {
        return List.of(file.toFile().lastModified(), file.toFile().length());
    }
}
