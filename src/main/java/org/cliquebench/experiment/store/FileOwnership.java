package org.cliquebench.experiment.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Restricts each run file to one machine. Some cluster file systems have only node-local locks, and let appends from
 * two nodes overwrite each other. File creation is atomic on all of them, so a machine claims a run file by creating an
 * owner file beside it.
 */
final class FileOwnership {
    private FileOwnership() {}

    /**
     * Claims the first file in {@code directory} that no other machine owns, of {@code stem}.jsonl,
     * {@code stem}.2.jsonl and so on.
     */
    static Path claimFirstFile(Path directory, String stem) throws IOException {
        Files.createDirectories(directory);
        for (int number = 1; ; number++) {
            Path file = directory.resolve(stem + (number == 1 ? "" : "." + number) + ".jsonl");
            if (claimFile(file)) {
                return file;
            }
        }
    }

    /** Claims {@code file} if it has no owner, and returns whether this machine owns it. */
    static boolean claimFile(Path file) throws IOException {
        Path ownerFile = file.resolveSibling("." + file.getFileName() + ".owner");
        String machine = MachineIdentity.getCurrentIdentity();
        try {
            Files.writeString(ownerFile, machine, StandardOpenOption.CREATE_NEW);
            return true;
        } catch (FileAlreadyExistsException claimed) {
            return Files.readString(ownerFile, ISO_8859_1).equals(machine);
        }
    }
}
