package org.cliquebench.experiment.plan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.io.Json;
import org.cliquebench.io.ResourceReader;
import org.cliquebench.process.ShellQuoting;

/** A template project: a small external solver and its experiment file. */
public enum StarterProject {
    PYTHON("solver.py"),
    CPP("solver.cpp");

    public static final String EXPERIMENT_FILE_NAME = "experiment.yaml";

    private final String source;

    StarterProject(String source) {
        this.source = source;
    }

    public static Optional<StarterProject> findByName(String name) {
        return Arrays.stream(values())
                .filter(starter -> starter.getId().equals(name))
                .findFirst();
    }

    public String getId() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Returns the content of each file by its path. The experiment is named after {@code directory}, so that two
     * projects do not share results.
     */
    public Map<Path, String> generateFiles(Path directory) {
        Path name = directory.toAbsolutePath().normalize().getFileName();
        return Map.of(
                directory.resolve(source),
                readResource(source),
                directory.resolve(EXPERIMENT_FILE_NAME),
                readResource(EXPERIMENT_FILE_NAME)
                        .replace("NAME_OF_FOLDER", Json.toJsonLine(name == null ? getId() : name.toString())));
    }

    /** Returns the shell command that compiles the solver in {@code directory}, or empty for {@link #PYTHON}. */
    public Optional<String> findBuildCommand(Path directory) {
        return this == CPP
                ? Optional.of(ShellQuoting.formatCommand(List.of(
                        "c++",
                        "-O2",
                        "-o",
                        directory.resolve("solver").toString(),
                        directory.resolve(source).toString())))
                : Optional.empty();
    }

    private String readResource(String file) {
        return ResourceReader.readText(StarterProject.class, "starters/" + getId() + "/" + file);
    }
}
