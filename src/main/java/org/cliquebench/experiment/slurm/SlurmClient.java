package org.cliquebench.experiment.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cliquebench.base.InputException;

/** Access to Slurm's commands and to the environment variables that configure them. */
interface SlurmClient {
    Map<String, String> getEnvironment();

    boolean hasCommand(String program);

    /** Returns the output of {@code program}, or throws an {@link InputException} with that output if it fails. */
    String runCommand(Path directory, String program, List<String> arguments);
}
