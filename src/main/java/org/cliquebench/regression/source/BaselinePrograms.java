package org.cliquebench.regression.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.util.Diagnostics;

/**
 * The configurations of an experiment for which another directory contains a baseline build.
 *
 * @param baseline the same configurations as {@code candidate}, run in that directory
 * @param skipReasons why each of the other solvers is not compared
 */
record BaselinePrograms(
        List<Plan.PlannedConfiguration> baseline, List<Plan.PlannedConfiguration> candidate, List<String> skipReasons) {
    /** {@code name} identifies {@code directory} in error messages. */
    static BaselinePrograms fromDirectory(Path directory, String name, ExperimentFile experiment, Plan plan) {
        List<Plan.PlannedConfiguration> baselineConfigurations;
        try {
            baselineConfigurations = experiment.expandSolvers(directory, Diagnostics.NONE);
        } catch (InputException e) {
            throw createMissingProgramException(name, requireNonNull(e.getMessage()));
        }
        List<Plan.PlannedConfiguration> baseline = new ArrayList<>();
        List<Plan.PlannedConfiguration> candidate = new ArrayList<>();
        Set<String> skipReasons = new LinkedHashSet<>();
        for (int i = 0; i < baselineConfigurations.size(); i++) {
            Plan.PlannedConfiguration configuration = plan.configurations().get(i);
            String solver = configuration.getKey().solver();
            if (!(configuration.algorithm() instanceof ExternalProgram candidateProgram
                    && baselineConfigurations.get(i).algorithm() instanceof ExternalProgram baselineProgram)) {
                skipReasons.add(solver + " is left out, since it is not an external program");
                continue;
            }
            requireBaselineFiles(candidateProgram, baselineProgram, name);
            if (resolveRealFiles(candidateProgram).equals(resolveRealFiles(baselineProgram))) {
                skipReasons.add(solver + " is left out, since both sides would run the same files");
            } else {
                baseline.add(baselineConfigurations.get(i));
                candidate.add(configuration);
            }
        }
        if (candidate.isEmpty()) {
            throw new InputException("--against " + name + ": both sides would run the same files. Give a copy of"
                    + " the experiment's directory that contains the old build, and name the program's files by relative paths,"
                    + " in its command or under 'files'");
        }
        return new BaselinePrograms(baseline, candidate, List.copyOf(skipReasons));
    }

    /**
     * Throws if {@code baselineProgram} lacks a file of {@code candidateProgram}, since an interpreter starts even if
     * its script is missing.
     */
    private static void requireBaselineFiles(
            ExternalProgram candidateProgram, ExternalProgram baselineProgram, String name) {
        Path candidateDirectory =
                candidateProgram.getWorkingDirectory().toAbsolutePath().normalize();
        List<Path> baselineFiles = baselineProgram.listFiles();
        for (Path file : candidateProgram.listFiles()) {
            Path relative = candidateDirectory.relativize(file);
            if (!baselineFiles.contains(file)
                    && !Files.exists(baselineProgram.getWorkingDirectory().resolve(relative))) {
                throw createMissingProgramException(name, "it has no " + relative);
            }
        }
    }

    private static InputException createMissingProgramException(String name, String reason) {
        return new InputException("--against " + name + " does not hold the old program: " + reason
                + ". Give a copy of the experiment's directory, with the old program built in it");
    }

    private static Set<Path> resolveRealFiles(ExternalProgram program) {
        return program.listFiles().stream().map(BaselinePrograms::toRealPath).collect(toSet());
    }

    private static Path toRealPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }
}
