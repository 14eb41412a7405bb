package org.cliquebench.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.Json;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs {@code reproduce} on the text of a paper file, and writes to {@code out} in a temporary directory. */
abstract class PaperFixture {
    @TempDir
    Path directory;

    CommandResult runReproduce(String paper, Object... options) throws IOException {
        Path file = Files.writeString(directory.resolve("paper.yaml"), paper);
        return InProcessCli.runCommand(Stream.concat(
                        Stream.of(
                                "reproduce", file, "--warm-up", "0s", "--no-plots", "--out", directory.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    JsonNode runAndReadVerdicts(String paper, Object... options) throws IOException {
        CommandResult finished = runReproduce(paper, options);
        assertThat(finished.exitCode()).as(finished.err()).isZero();
        return Json.MAPPER.readTree(directory.resolve("out/verdicts.json").toFile());
    }
}
