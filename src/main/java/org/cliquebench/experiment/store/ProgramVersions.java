package org.cliquebench.experiment.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cliquebench.io.Json;

/**
 * The content of builds.json: groups each program's builds with identical behaviour into versions. Only the runs of the
 * current version are reported by default.
 */
public record ProgramVersions(int formatVersion, List<Version> versions) {
    public static final String FILE_NAME = "builds.json";

    public ProgramVersions {
        versions = List.copyOf(versions);
    }

    /**
     * Builds of one program whose runs may be pooled.
     *
     * @param number the 1-based index among the program's versions
     * @param assumed whether a build was accepted without a replay
     */
    public record Version(String program, int number, List<String> builds, boolean current, boolean assumed) {
        public Version {
            requireNonNull(program, "program");
            builds = List.copyOf(builds);
        }
    }

    public static ProgramVersions readVersions(Path directory) {
        return ExperimentManifest.readJsonFile(directory.resolve(FILE_NAME), ProgramVersions.class)
                .orElseGet(() -> new ProgramVersions(ExperimentManifest.FORMAT_VERSION, List.of()));
    }

    public void writeVersions(Path directory) {
        if (!equals(readVersions(directory))) {
            Json.writeFile(directory.resolve(FILE_NAME), this);
        }
    }

    public List<Version> listVersions(String program) {
        return versions.stream()
                .filter(version -> version.program.equals(program))
                .toList();
    }

    public Optional<Version> findVersion(String program, String build) {
        for (Version version : versions) {
            if (version.program.equals(program) && version.builds.contains(build)) {
                return Optional.of(version);
            }
        }
        return Optional.empty();
    }

    /** Returns whether {@code build} belongs to a superseded version. */
    public boolean isSuperseded(String program, String build) {
        return findVersion(program, build).filter(version -> !version.current).isPresent();
    }

    /** Returns a copy with a new version for {@code build}, unless a version contains it. */
    public ProgramVersions withVersion(String program, String build) {
        if (findVersion(program, build).isPresent()) {
            return this;
        }
        int number =
                listVersions(program).stream().mapToInt(Version::number).max().orElse(0) + 1;
        return new ProgramVersions(
                formatVersion,
                Stream.concat(versions.stream(), Stream.of(new Version(program, number, List.of(build), false, false)))
                        .toList());
    }

    /** Returns a copy with {@code newBuild} added to the version that contains {@code knownBuild}. */
    public ProgramVersions withEquivalentBuild(String program, String knownBuild, String newBuild, boolean assumed) {
        return mapVersions(
                program,
                version -> !version.builds.contains(knownBuild)
                        ? version
                        : new Version(
                                program,
                                version.number,
                                Stream.concat(version.builds.stream(), Stream.of(newBuild))
                                        .toList(),
                                version.current,
                                version.assumed || assumed));
    }

    /** Returns a copy in which the version of {@code build} is current. */
    public ProgramVersions withCurrentBuild(String program, String build) {
        return withVersion(program, build)
                .mapVersions(
                        program,
                        version -> new Version(
                                program,
                                version.number,
                                version.builds,
                                version.builds.contains(build),
                                version.assumed));
    }

    private ProgramVersions mapVersions(String program, UnaryOperator<Version> change) {
        return new ProgramVersions(
                formatVersion,
                versions.stream()
                        .map(version -> version.program.equals(program) ? change.apply(version) : version)
                        .toList());
    }
}
