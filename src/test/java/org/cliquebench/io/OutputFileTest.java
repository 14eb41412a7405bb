package org.cliquebench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @Test
    void writePreservesExistingFileOnFailure(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("statistics.json"), "old");
        assertThatThrownBy(() -> OutputFile.writeFile(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(directory.toFile().list()).containsExactly("statistics.json");
    }
}
