package org.cliquebench.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessResultTest {
    @Test
    void findExecutablePrefersWindowsExtensions(@TempDir Path directory) throws IOException {
        for (String name : List.of("mvn", "mvn.cmd", "solver.exe")) {
            assertThat(Files.createFile(directory.resolve(name)).toFile().setExecutable(true))
                    .isTrue();
        }

        assertThat(Stream.of("mvn", "solver", "solver.exe", "./solver")
                        .map(name -> ProcessResult.findExecutable(name, directory, directory.toString(), ".EXE;.CMD")
                                .orElseThrow()
                                .getFileName()
                                .toString()))
                .containsExactly("mvn.cmd", "solver.exe", "solver.exe", "solver.exe");
        assertThat(ProcessResult.findExecutable("mvn", directory, directory.toString(), ""))
                .contains(directory.resolve("mvn"));
        assertThat(ProcessResult.findExecutable("solver", directory, directory.toString(), ""))
                .isEmpty();
    }
}
