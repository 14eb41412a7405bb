package org.cliquebench.experiment.plan;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Default;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlNode;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/**
 * The content of an experiment file. Binding reads no other file; {@link #toPlan} validates the graphs and programs
 * too, so that every input error is reported before the sweep starts.
 *
 * @param slurm the section that {@code SlurmSettings} binds
 * @param tune the section that {@code TuningRequest} binds
 */
public record ExperimentFile(
        Optional<String> name,
        List<InstanceEntry> instances,
        @Key("problem") @Default("clique") List<ProblemKind> problems,

        @Key("k") @Bounds(min = 1, max = GraphBuilder.MAX_VERTICES)
        List<Integer> kValues,

        @Default("file") List<WeightScheme> weights,
        boolean complement,
        boolean renumber,
        @Default("10") @Bounds(min = 1, max = Plan.MAX_RUNS) int runs,
        @Default("1") long seed,
        @Default("{}") BudgetSection budget,
        List<SolverEntry> solvers,
        Optional<YamlNode> slurm,
        Optional<YamlNode> tune,
        List<ReportView> views,
        SourceLocation location) {
    /** The {@code source} of a {@link KnownValue} that comes from the key {@code bestKnown}. */
    public static final String BEST_KNOWN_SOURCE = "the experiment file";

    public ExperimentFile {
        if (!kValues.isEmpty() && problems.stream().noneMatch(ProblemKind::hasK)) {
            throw location.resolve("k").createError("k needs the problem k-plex or co-k-plex");
        }
        Set<String> viewNames = new HashSet<>();
        for (ReportView view : views) {
            if (!viewNames.add(view.name())) {
                throw view.location()
                        .createError("two views have the name " + MessageFormatter.quoteInput(view.name()));
            }
        }
    }

    public static ExperimentFile parse(String fileName, String text) {
        return YamlBinder.bind(YamlNode.parse(fileName, text), ExperimentFile.class);
    }

    public static ExperimentFile readFile(Path file, Diagnostics diagnostics) {
        return parse(file.toString(), InputFile.readText(file, null, diagnostics));
    }

    public static Plan readPlan(Path file, InstanceLibrary library) {
        return readFile(file, library.getDiagnostics()).toPlan(file, library);
    }

    /**
     * Creates the plan, with the base name of {@code file} as its default name, and resolves relative paths against the
     * directory of {@code file}.
     */
    public Plan toPlan(Path file, InstanceLibrary library) {
        Path directory = requireNonNullElse(file.getParent(), Path.of(""));
        return toPlan(FilenameUtils.getBaseName(file.toString()), directory, library, false);
    }

    /**
     * Expands and validates the solvers and instances.
     *
     * @param directory the base of relative paths
     * @param skipMissing whether to omit catalogue graphs whose files have not been downloaded
     */
    public Plan toPlan(String defaultName, Path directory, InstanceLibrary library, boolean skipMissing) {
        String planName = resolveName(defaultName);
        List<Plan.PlannedConfiguration> configurations = expandSolvers(directory, library.getDiagnostics());
        List<PlannedTask> tasks =
                new TaskGrid(this, configurations, directory, library).expandInstances(instances, skipMissing);
        long runCount = (long) tasks.size() * configurations.size() * runs;
        if (runCount > Plan.MAX_RUNS) {
            throw location.createError("the plan has " + runCount + " runs, and the limit is " + Plan.MAX_RUNS);
        }
        return new Plan(planName, tasks, configurations, runs, seed, toLimits());
    }

    public Limits toLimits() {
        return budget.toLimits(renumber, false);
    }

    public String resolveName(String defaultName) {
        String planName = name.orElse(defaultName);
        if (!planName.matches("[^/\\\\\\p{Cc}]{1,100}") || planName.matches("[.\\s]*")) {
            throw location.resolve("name")
                    .createError(
                            "the name " + MessageFormatter.quoteInput(planName) + " is not a valid directory name");
        }
        return planName;
    }

    /** Returns the distinct configurations in plan order, with external programs in {@code directory}. It reads no graph. */
    public List<Plan.PlannedConfiguration> expandSolvers(Path directory, Diagnostics diagnostics) {
        if (solvers.isEmpty()) {
            throw location.createMissingKeyError("solvers");
        }
        Map<SolverKey, Plan.PlannedConfiguration> configurations = new LinkedHashMap<>();
        for (SolverEntry entry : solvers) {
            String label = entry.label().orElse(null);
            for (Map<String, Object> values : entry.expandParameters(seed, diagnostics)) {
                Algorithm algorithm = entry.createAlgorithm(values, directory);
                Plan.PlannedConfiguration duplicate =
                        configurations.putIfAbsent(algorithm.getKey(), new Plan.PlannedConfiguration(label, algorithm));
                if (duplicate != null && !Objects.equals(duplicate.label(), label)) {
                    throw entry.location()
                            .createError(
                                    "this repeats a configuration that has another label; both would be the same runs");
                }
            }
        }
        return List.copyOf(configurations.values());
    }

    /** Returns every combination of {@code problems}, {@code weights} and {@code kValues}. */
    public List<ProblemFormulation> listFormulations() {
        List<Integer> plexSizes = kValues.isEmpty() ? List.of(ProblemFormulation.DEFAULT_K) : kValues;
        List<ProblemFormulation> formulations = new ArrayList<>();
        for (ProblemKind kind : problems) {
            for (WeightScheme scheme : weights) {
                for (int k : kind.hasK() ? plexSizes : List.of(1)) {
                    formulations.add(new ProblemFormulation(kind, k, scheme, complement));
                }
            }
        }
        return formulations;
    }
}
