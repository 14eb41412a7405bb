package org.cliquebench.experiment.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.cliquebench.base.InputException;

/** An operating-system lock on a file in a results directory. It is released when the process exits. */
record DirectoryLock(Path directory, FileChannel channel) implements AutoCloseable {
    /**
     * Locks the file {@code name} in {@code directory}. Throws an {@link InputException} if another process holds the
     * lock, unless both locks are {@code shared}.
     */
    static DirectoryLock acquireLockOrThrow(Path directory, String name, boolean shared) {
        DirectoryLock lock = openLockFile(directory, name);
        boolean acquired;
        try {
            acquired = lock.channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            acquired = false;
        } catch (IOException noLocksOnThisFileSystem) {
            acquired = true;
        }
        if (!acquired) {
            lock.close();
            throw new InputException(
                    directory + " is in use by another cliquebench; wait for it, or choose another --out");
        }
        return lock;
    }

    static DirectoryLock acquireLockBlocking(Path directory, String name) {
        DirectoryLock lock = openLockFile(directory, name);
        try {
            lock.channel.lock();
        } catch (IOException noLocksOnThisFileSystem) {
            // Some cluster file systems do not support locks. Continue without one.
        }
        return lock;
    }

    private static DirectoryLock openLockFile(Path directory, String name) {
        try {
            Files.createDirectories(directory);
            return new DirectoryLock(
                    directory,
                    FileChannel.open(
                            directory.resolve(name),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE));
        } catch (IOException e) {
            throw InputException.cannot("write to", directory, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw InputException.cannot("unlock", directory, e);
        }
    }
}
