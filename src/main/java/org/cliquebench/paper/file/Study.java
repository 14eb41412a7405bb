package org.cliquebench.paper.file;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.InstanceEntry;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Default;
import org.cliquebench.io.YamlBinder.Inline;
import org.cliquebench.io.YamlNode;

/**
 * One experiment of a paper, with the tables and claims that it tests.
 *
 * @param experiment the keys of an {@link ExperimentFile}, which are bound after any overrides
 * @param quick the overrides of the quick protocol
 * @param assumed for each setting that the paper omits, the reason for the assumed value
 * @param departures for each setting that differs from the paper, the reason
 * @param shows for each figure of the study's report that the paper's page includes, its section
 * @param readings for each solver, the alternative interpretations of the paper
 */
public record Study(
        String name,
        YamlNode experiment,
        Optional<YamlNode> quick,
        @Default("{}") OptimaSection optima,
        Map<String, String> assumed,
        Map<String, String> departures,
        Map<String, String> shows,
        List<PaperTableSpec> tables,
        Optional<PublishedParameters> parameters,
        List<Claim> claims,
        Map<String, List<Interpretation>> readings,
        Optional<Calibration.CalibrationSection> calibration,
        SourceLocation location) {
    /**
     * The source of a study's optima: the keyword {@code recorded}, or the step budget of an exact search.
     *
     * @param of if present, restricts the exact search to the matching problems
     */
    public record OptimaSection(
            @Inline Optional<LocatedText> keyword,
            @Bounds(min = 1) Optional<Long> maxSteps,
            @Bounds(min = 1) Optional<Long> quickSteps,
            Optional<CellSelector> of) {
        public OptimaSection {
            keyword.ifPresent(text -> text.parseChoice("source of optima", List.of("recorded")));
            if (maxSteps.isEmpty() && (quickSteps.isPresent() || of.isPresent())) {
                throw new InputException("'maxSteps' is missing");
            }
        }

        public boolean isRecorded() {
            return keyword.isPresent();
        }

        public Optional<Long> findStepBudget(boolean quick) {
            return quickSteps.filter(_ -> quick).or(() -> maxSteps);
        }
    }

    public Study {
        location.resolve("name").runWithErrorLocation(() -> Paper.checkDirectoryName(name));
        claims.forEach(claim -> claim.printed().ifPresent(column -> column.readValues(tables)));
        calibration.ifPresent(section -> section.toCalibration(tables, experiment));
    }

    public ExperimentFile bindExperiment(boolean quickProtocol) {
        return YamlBinder.bind(
                quick.filter(_ -> quickProtocol).map(experiment::withOverrides).orElse(experiment),
                ExperimentFile.class);
    }

    /** Returns the keys of {@link #experiment} whose values {@link #quick} changes. */
    public Set<String> findQuickOverrides() {
        Map<String, Object> full = experiment.toMap();
        Map<String, Object> overridden =
                quick.map(experiment::withOverrides).orElse(experiment).toMap();
        return Stream.concat(full.keySet().stream(), overridden.keySet().stream())
                .filter(key -> !Objects.equals(full.get(key), overridden.get(key)))
                .collect(toSet());
    }

    public List<Interpretation> listInterpretations() {
        return readings.values().stream().flatMap(List::stream).toList();
    }

    public Optional<Calibration> findCalibration() {
        return calibration.map(section -> section.toCalibration(tables, experiment));
    }

    /** Returns the study's catalogue graphs that have not been downloaded. */
    public List<String> findMissingGraphs(boolean quickProtocol, InstanceLibrary library, Path directory) {
        return bindExperiment(quickProtocol).instances().stream()
                .filter(InstanceEntry.PatternEntry.class::isInstance)
                .flatMap(entry -> entry.expandGraphs(library, directory).stream())
                .filter(library::isUnavailable)
                .toList();
    }
}
