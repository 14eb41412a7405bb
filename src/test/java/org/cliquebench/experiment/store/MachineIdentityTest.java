package org.cliquebench.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.util.Fingerprint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineIdentityTest {
    private static final String BOOT = "/usr/sbin/sysctl -n kern.bootsessionuuid";
    private static final String HOST = "uname -n";

    @TempDir
    private Path directory;

    @Test
    void computeIdentityUsesBootIdOnMacOsDespiteHostNameChange() {
        assertThat(computeIdentity(Map.of(), Map.of(BOOT, "A1", HOST, "at-home")))
                .isEqualTo(computeIdentity(Map.of(), Map.of(BOOT, "A1", HOST, "at-work")))
                .isNotEqualTo(computeIdentity(Map.of(), Map.of(BOOT, "B2", HOST, "at-home")));
    }

    @Test
    void computeIdentityUsesHostNameWithoutBootId() {
        assertThat(computeIdentity(Map.of(), Map.of(HOST, "one")))
                .isEqualTo(computeIdentity(Map.of(), Map.of(HOST, "one")))
                .isNotEqualTo(computeIdentity(Map.of(), Map.of(HOST, "two")));
    }

    @Test
    void computeIdentityIsUniqueWithoutAnyIdentifier() {
        assertThat(computeIdentity(Map.of(), Map.of())).isNotEqualTo(computeIdentity(Map.of(), Map.of()));
    }

    @Test
    void computeIdentityMatchesReleasedIdentityOnLinuxAndWindows() throws IOException {
        assertThat(computeIdentity(Map.of("COMPUTERNAME", "PC"), Map.of(HOST, "pc")))
                .isEqualTo(new Fingerprint().add("PC").toHex());
        Files.writeString(directory.resolve("boot_id"), "a1\n");
        assertThat(computeIdentity(Map.of(), Map.of(HOST, "node")))
                .isEqualTo(new Fingerprint().add("a1\n").toHex());
    }

    @Test
    void readOutputIsEmptyIfCommandFails() {
        assertThat(MachineIdentity.readOutput(
                        List.of(directory.resolve("sysctl").toString())))
                .isEmpty();
        assertThat(MachineIdentity.readOutput(List.of(ToolRunner.getJavaExecutable(), "--no-such-option")))
                .isEmpty();
    }

    private String computeIdentity(Map<String, String> environment, Map<String, String> outputs) {
        return MachineIdentity.computeIdentity(
                directory.resolve("boot_id"),
                environment,
                command -> Optional.ofNullable(outputs.get(String.join(" ", command))));
    }
}
