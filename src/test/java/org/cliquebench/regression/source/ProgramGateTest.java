package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.regression.source.SyntheticProgram.BASELINE_SCRIPT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramGateTest {
    @TempDir
    private Path root;

    @Test
    void benchFailsOnLowerValueSlowerAnswerAndCrashButNotOnLateGain() throws IOException {
        CommandResult gate = new SyntheticProgram(root)
                .writeFiles(BASELINE_SCRIPT, """
                        case $2 in
                          lower) echo best 8 after 0.1;;
                          later) echo best 8 after 0.1; echo best 10 after 2;;
                          gain) echo best 10 after 1; echo best 11 after 9;;
                          crash) if [ ! -e crashed ] && mkdir crashed; then echo out of memory; exit 3; fi; %s;;
                        esac""".formatted(BASELINE_SCRIPT), "lower, later, gain, crash", "")
                .runGateAgainstDirectory();

        assertThat(gate.exitCode()).as(gate.err()).isEqualTo(1);
        assertThat(gate.out())
                .containsPattern("case=lower .* quality .* -20.0% .* REGRESSION")
                .containsPattern("case=lower .* time to equal value .* no change")
                .containsPattern("case=later .* time to equal value .* \\+100.0% .* REGRESSION")
                .containsPattern("case=gain .* quality .* \\+10.0% .* improvement")
                .containsPattern("case=gain .* time to equal value .* no change")
                .containsPattern("case=crash .* FAILED");
        assertThat(gate.err()).contains("the new build failed 1 of 6 runs", "out of memory");
    }

    @Test
    void benchRejectsDirectoryWithMissingOrIdenticalProgram() throws IOException {
        SyntheticProgram program = new SyntheticProgram(root).writeFiles(BASELINE_SCRIPT, BASELINE_SCRIPT, "a", "");
        Path baselineScript = root.resolve("old/solver.sh");
        Files.delete(baselineScript);
        assertRejected(program.runGateAgainstDirectory(), "does not hold the old program: it has no solver.sh");
        Files.createSymbolicLink(baselineScript, root.resolve("new/solver.sh"));
        assertRejected(program.runGateAgainstDirectory(), "the same files");
        assertRejected(program.runGate(root.resolve("new")), "the same files");
        assertRejected(program.runGate(root.resolve("nowhere")), "neither a directory, nor a commit");
        assertRejected(program.runGateAgainstDirectory("--snapshot", root.resolve("s.json")), "do not apply");
    }

    private static void assertRejected(CommandResult gate, String reason) {
        assertThat(gate.exitCode()).isEqualTo(2);
        assertThat(gate.err()).contains(reason);
    }
}
