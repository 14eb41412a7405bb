package org.cliquebench.experiment.slurm;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.cliquebench.process.ShellQuoting;

/** A Slurm job: its sbatch options, and the shell command that it runs in the current directory. */
record BatchScript(List<String> options, String command) {
    /** Formats the script. It uses exec, so that Slurm's SIGTERM is delivered to the JVM. */
    String formatScript() {
        return "#!/bin/sh\n"
                + options.stream()
                        .map(option -> "#SBATCH " + quoteOption(option) + "\n")
                        .collect(joining())
                + "cd "
                + ShellQuoting.quoteArgument(Path.of("").toAbsolutePath().toString()) + " || exit 1\n"
                + "exec " + command + "\n";
    }

    private static String quoteOption(String option) {
        return option.matches("[^\\s\"'#\\\\]*")
                ? option
                : option.replaceAll("[\"\\\\]", "\\\\$0").replaceFirst("=", "=\"") + "\"";
    }
}
