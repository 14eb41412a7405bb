package org.cliquebench.archive;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.ExternalEntry;
import org.cliquebench.experiment.plan.SolverEntry;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.ExperimentSource;
import org.cliquebench.io.InputFile;
import org.cliquebench.util.Diagnostics;

/** The text of an experiment, and the file against which its relative paths resolve. */
record ExperimentDocument(Path file, String text) {
    static ExperimentDocument readFile(Path file) {
        return new ExperimentDocument(
                file.toAbsolutePath().normalize(), InputFile.readText(file, null, Diagnostics.NONE));
    }

    /** Reads {@code explicitFile} if present, or else the copy stored in {@code results}. */
    static Optional<ExperimentDocument> of(Path results, Optional<Path> explicitFile) {
        return explicitFile
                .map(ExperimentDocument::readFile)
                .or(() -> ExperimentSource.readSource(results)
                        .map(source -> new ExperimentDocument(source.resolveFile(results), source.text())));
    }

    ExperimentFile parse() {
        return ExperimentFile.parse(String.valueOf(file.getFileName()), text);
    }

    Path getDirectory() {
        return requireNonNull(file.getParent());
    }

    /** Creates the experiment's external solvers, without executing them. */
    Map<SolverKey, Algorithm> loadPrograms(ExperimentManifest manifest, Diagnostics diagnostics) {
        Map<SolverKey, Algorithm> programs = new LinkedHashMap<>();
        for (SolverEntry entry : parse().solvers()) {
            if (entry instanceof ExternalEntry) {
                try {
                    entry.expandParameters(manifest.seed(), Diagnostics.NONE).stream()
                            .map(values -> entry.createAlgorithm(values, getDirectory()))
                            .forEach(program -> programs.put(program.getKey(), program));
                } catch (InputException e) {
                    diagnostics.warn(String.valueOf(e.getMessage()));
                }
            }
        }
        return programs;
    }
}
