package org.cliquebench.experiment.slurm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.process.ProcessResult;
import org.cliquebench.process.ToolRunner;

/** Runs the Slurm commands that are on the PATH. */
final class ProcessSlurmClient implements SlurmClient {
    private static final Duration COMMAND_TIMEOUT = Duration.ofMinutes(2);

    /**
     * Environment variables that would hide jobs from squeue, turn the report job into an array, block sbatch, or
     * conflict with --mem. Cluster variables are removed too, since each command receives --clusters.
     */
    private static final Pattern CONFLICTING_VARIABLES =
            Pattern.compile("SQUEUE_.*|SBATCH_(ARRAY_INX|WAIT|MEM_PER_CPU|MEM_PER_GPU|CLUSTERS)|SLURM_CLUSTERS");

    @Override
    public Map<String, String> getEnvironment() {
        return System.getenv();
    }

    @Override
    public boolean hasCommand(String program) {
        return ProcessResult.isExecutableProgram(program, Path.of(""));
    }

    @Override
    public String runCommand(Path directory, String program, List<String> arguments) {
        ProcessBuilder builder = ToolRunner.createProcessBuilder(
                directory, Stream.concat(Stream.of(program), arguments.stream()).toList());
        builder.environment().keySet().removeIf(CONFLICTING_VARIABLES.asMatchPredicate());
        return ToolRunner.runCheckedCommand(builder, COMMAND_TIMEOUT);
    }
}
