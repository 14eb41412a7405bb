package org.cliquebench.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.io.OutputFile;
import org.cliquebench.util.MessageFormatter;

/** Writes a zip file, and unpacks one from an untrusted source. */
final class ZipFiles {
    /** The limit on files and directories together, including the implicit parent directories. */
    static final int MAX_FILES = 20_000;

    private static final int MAX_DEPTH = 32;
    private static final int EXECUTABLE_MODE = 0b111_101_101;
    private static final int OWNER_EXECUTE_BIT = 0b001_000_000;

    /** The fixed timestamp of every entry. A file's modification time would reveal the author's time zone. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ZipFiles() {}

    static void writeZip(Map<String, Path> filesByName, Path zip) {
        OutputFile.writeFile(zip, bytes -> {
            try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
                for (Map.Entry<String, Path> file : filesByName.entrySet()) {
                    ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                    entry.setSize(Files.size(file.getValue()));
                    entry.setTimeLocal(ENTRY_TIME);
                    if (Files.isExecutable(file.getValue())) {
                        entry.setUnixMode(UnixStat.FILE_FLAG | EXECUTABLE_MODE);
                    }
                    out.putArchiveEntry(entry);
                    Files.copy(file.getValue(), out);
                    out.closeArchiveEntry();
                }
            }
        });
    }

    /**
     * Extracts {@code zip} into the empty {@code directory}, creating only regular files. Counts the extracted bytes
     * against {@code maxBytes}, since a header's size may be forged.
     */
    static void unpackZip(Path zip, Path directory, long maxBytes) {
        try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
            List<ZipArchiveEntry> entries = Collections.list(archive.getEntries()).stream()
                    .filter(entry -> !isMacOsMetadata(entry.getName())
                            && !entry.getName().equals("./"))
                    .toList();
            List<Path> targets = entries.stream()
                    .map(entry -> resolveEntry(entry, directory))
                    .toList();
            if (entries.size() > MAX_FILES || countPathsWithParents(targets, directory) > MAX_FILES) {
                throw new InputException("it holds more than " + MessageFormatter.formatCount(MAX_FILES, "file"));
            }
            long remainingBytes = maxBytes;
            for (ZipArchiveEntry entry : entries) {
                if (!entry.isDirectory()) {
                    remainingBytes -= extractEntry(archive, entry, resolveEntry(entry, directory), remainingBytes);
                }
            }
        } catch (IOException e) {
            throw InputException.cannot("unpack", zip, e);
        } catch (InputException e) {
            throw e.at(zip + " is refused");
        }
    }

    /**
     * Resolves {@code name} against {@code directory}. Throws an {@link InputException} if the path could lie outside
     * it on any platform.
     */
    static Path resolveContainedPath(Path directory, String name) {
        List<String> parts = List.of(name.split("/", -1));
        if (parts.size() > MAX_DEPTH
                || parts.stream().anyMatch(part -> part.matches("(?s)[. ]*|[A-Za-z]:.*|.*[\\\\\\p{Cc}].*"))) {
            throw new InputException(
                    "the path " + MessageFormatter.quoteInput(name) + " is not a plain path within the archive");
        }
        return directory.resolve(name);
    }

    /** Whether {@code name} is a file that macOS adds to a directory or to a zip file. */
    static boolean isMacOsMetadata(String name) {
        return name.matches("(.*/)?(__MACOSX(/.*)?|\\.DS_Store|\\._[^/]*)");
    }

    private static Path resolveEntry(ZipArchiveEntry entry, Path directory) {
        if (entry.isUnixSymlink()) {
            throw new InputException(MessageFormatter.quoteInput(entry.getName()) + " is a link");
        }
        return resolveContainedPath(directory, entry.getName().replaceAll("^\\./|/$", ""));
    }

    private static long countPathsWithParents(List<Path> targets, Path directory) {
        return targets.stream()
                .flatMap(target -> Stream.iterate(
                        target, path -> !path.equals(directory), path -> requireNonNull(path.getParent())))
                .distinct()
                .count();
    }

    private static long extractEntry(ZipFile archive, ZipArchiveEntry entry, Path file, long maxBytes)
            throws IOException {
        if (Files.exists(file)) {
            throw new InputException("it holds " + MessageFormatter.quoteInput(entry.getName()) + " twice");
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        try (InputStream in = archive.getInputStream(entry);
                OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            long written = IOUtils.copyLarge(in, out, 0, maxBytes);
            if (in.read() >= 0) {
                throw new InputException("it unpacks to more than --max-megabytes allows");
            }
            if ((entry.getUnixMode() & OWNER_EXECUTE_BIT) != 0) {
                file.toFile().setExecutable(true);
            }
            return written;
        }
    }
}
