package org.cliquebench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.io.Json;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * The only writer of a results directory, or of one shard's file in it. Each run is written as one complete line as
 * soon as it ends.
 */
public final class RunStore implements AutoCloseable {
    /** The minimum interval between fsync calls. One per line would take longer than a short run. */
    private static final long SYNC_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Path directory;
    private final String stem;
    private final Optional<Shard> shard;
    private final List<DirectoryLock> locks;
    private Path file;
    private @Nullable FileOutputStream out;
    private @Nullable InputException failure;
    private long lastSync = System.nanoTime();

    private RunStore(Path directory, Optional<Shard> shard, List<DirectoryLock> locks) {
        this.directory = directory;
        this.stem = shard.map(ShardFiles::getFileStem).orElse("runs");
        this.file = directory.resolve(RunFiles.DIRECTORY).resolve(stem + ".jsonl");
        this.shard = shard;
        this.locks = locks;
    }

    public static RunStore openStore(Path directory) {
        return openStore(directory, Optional.empty());
    }

    /** Acquires a shared lock on {@code directory} if {@code shard} is present, and otherwise an exclusive lock. */
    public static RunStore openStore(Path directory, Optional<Shard> shard) {
        List<DirectoryLock> locks =
                new ArrayList<>(List.of(DirectoryLock.acquireLockOrThrow(directory, ".lock", shard.isPresent())));
        try {
            shard.ifPresent(currentShard -> locks.add(DirectoryLock.acquireLockOrThrow(
                    directory.resolve(RunFiles.DIRECTORY),
                    "." + ShardFiles.getFileStem(currentShard) + ".lock",
                    false)));
        } catch (InputException e) {
            locks.forEach(DirectoryLock::close);
            throw e;
        }
        return new RunStore(directory, shard, locks);
    }

    public Optional<Shard> getShard() {
        return shard;
    }

    public Path getDirectory() {
        return directory;
    }

    /** Repairs the last line of each run file that no other process can be writing. */
    public void repairLastLine(Diagnostics diagnostics) {
        RunFiles.listFiles(directory.resolve(RunFiles.DIRECTORY)).stream()
                .filter(runFile -> Files.isRegularFile(runFile)
                        && (String.valueOf(runFile.getFileName()).matches(stem + "(\\.\\d+)?\\.jsonl")
                                || (shard.isEmpty()
                                        && ShardFiles.parseShard(runFile).isPresent())))
                .forEach(runFile -> repairLastLine(runFile, diagnostics));
    }

    /** Removes a partially written last line from {@code file}, or appends the line feed that a complete one lacks. */
    private static void repairLastLine(Path file, Diagnostics diagnostics) {
        try (RandomAccessFile existing = new RandomAccessFile(file.toFile(), "rw")) {
            long start = existing.length();
            for (; start > 0; start--) {
                existing.seek(start - 1);
                if (existing.read() == '\n') {
                    break;
                }
            }
            if (start == existing.length() || !FileOwnership.claimFile(file)) {
                return;
            }
            byte[] tail = new byte[Math.toIntExact(existing.length() - start)];
            existing.seek(start);
            existing.readFully(tail);
            if (RunFiles.parse(new String(tail, UTF_8), file).isPresent()) {
                existing.write('\n');
            } else {
                existing.setLength(start);
                diagnostics.warn(file + ": the last line was torn; its run will be done again");
            }
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }

    public void appendRun(RunRecord run) {
        writeLine((Json.toJsonLine(run) + "\n").getBytes(UTF_8));
    }

    @Override
    public synchronized void close() {
        try (FileOutputStream stream = out) {
            if (stream != null && failure == null) {
                stream.getFD().sync();
            }
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        } finally {
            locks.forEach(DirectoryLock::close);
        }
    }

    private synchronized void writeLine(byte[] line) {
        // After a failed write the file may end in a partial line, so nothing may be appended.
        if (failure != null) {
            throw failure;
        }
        try {
            if (out == null) {
                file = FileOwnership.claimFirstFile(directory.resolve(RunFiles.DIRECTORY), stem);
                out = new FileOutputStream(file.toFile(), true);
            }
            out.write(line);
            if (System.nanoTime() - lastSync > SYNC_INTERVAL_NANOS) {
                out.getFD().sync();
                lastSync = System.nanoTime();
            }
        } catch (IOException e) {
            failure = new InputException(
                    InputException.cannot("write", file, e).getMessage()
                            + ". The stored runs are safe, and the same command will do the rest",
                    e);
            throw failure;
        }
    }
}
