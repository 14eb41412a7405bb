package org.cliquebench.experiment.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.cliquebench.base.InputException;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.util.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * A fingerprint that all processes of one machine share. It hashes the boot id if the system has one, since two
 * machines or containers may have the same host name.
 */
public final class MachineIdentity {
    private static final Path LINUX_BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");

    /**
     * Reads the boot id on macOS. kern.uuid is equal on all Macs with the same kernel. The path is absolute, since a
     * job's PATH may lack /usr/sbin.
     */
    private static final List<String> MACOS_BOOT_ID = List.of("/usr/sbin/sysctl", "-n", "kern.bootsessionuuid");

    private static final List<String> HOST_NAME = List.of("uname", "-n");
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private static @Nullable String current;

    private MachineIdentity() {}

    static synchronized String getCurrentIdentity() {
        if (current == null) {
            current = computeIdentity(LINUX_BOOT_ID, System.getenv(), MachineIdentity::readOutput);
        }
        return current;
    }

    public static Optional<String> findHostName() {
        return readOutput(HOST_NAME).map(String::strip);
    }

    /**
     * Hashes the content of {@code bootId}, or else an identifier from {@code environment} or {@code programs}. Falls
     * back to a random identity, which creates an additional run file but loses no run.
     */
    static String computeIdentity(
            Path bootId, Map<String, String> environment, Function<List<String>, Optional<String>> programs) {
        String identity = readFile(bootId)
                .or(() -> Optional.ofNullable(environment.get("COMPUTERNAME")))
                .or(() -> programs.apply(MACOS_BOOT_ID))
                .or(() -> programs.apply(HOST_NAME))
                .orElseGet(() -> UUID.randomUUID().toString());
        return new Fingerprint().add(identity).toHex();
    }

    /** Returns the output of {@code command}, or empty if it is missing, fails or prints nothing. */
    static Optional<String> readOutput(List<String> command) {
        try {
            return Optional.of(ToolRunner.runCheckedCommand(Path.of(""), TIMEOUT, command))
                    .filter(text -> !text.isEmpty());
        } catch (InputException otherSystem) {
            return Optional.empty();
        }
    }

    private static Optional<String> readFile(Path file) {
        try {
            return Optional.of(Files.readString(file));
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }
}
