package org.cliquebench.experiment.tuning;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.experiment.plan.BudgetSection;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.InstanceEntry;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.ParameterAxes;
import org.cliquebench.experiment.plan.ParameterAxis;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverEntry;
import org.cliquebench.experiment.plan.TaskGrid;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Default;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlNode;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.ParameterSpec;

/**
 * An experiment file that is validated for tuning its solver.
 *
 * @param training the training instances, with configurations that together reference all of the solver's files
 * @param heldOut the instances on which the winner is evaluated
 * @param defaultConfiguration the default configuration, which is the baseline
 * @param limits the file's {@code budget} section, with the default of {@code restart} applied
 * @param budget the maximum number of runs in the races
 * @param gridRuns the number of runs of a full grid on the training instances, if all axes are finite
 */
public record TuningRequest(
        Plan training,
        List<PlannedTask> heldOut,
        TunedSolver solver,
        SearchSpace space,
        Optional<Map<String, Object>> defaultConfiguration,
        TuningObjective aim,
        Map<String, Object> limits,
        int budget,
        Optional<BigInteger> gridRuns) {
    private static final int HOLD_OUT_INTERVAL = 3;

    /** The {@code tune} section of an experiment file. */
    record TuneSection(
            @Default("2000") @Bounds(min = 50, max = Plan.MAX_RUNS)
            int runs,

            List<InstanceEntry> holdOut,
            @Key("default") Optional<Map<String, LocatedText>> defaults,
            @Default("value") TuningObjective aim,
            SourceLocation location) {}

    public static TuningRequest readFile(Path file, InstanceLibrary library) {
        ExperimentFile experiment = ExperimentFile.readFile(file, library.getDiagnostics());
        if (experiment.solvers().size() != 1) {
            throw experiment
                    .location()
                    .resolve("solvers")
                    .createError("tune takes one solver, and this file has "
                            + experiment.solvers().size());
        }
        String name = experiment.resolveName(FilenameUtils.getBaseName(file.toString()));
        Path directory = requireNonNullElse(file.getParent(), Path.of(""));
        TuneSection section =
                YamlBinder.bind(experiment.tune().orElseGet(() -> YamlNode.of(Map.of())), TuneSection.class);
        SolverEntry entry = experiment.solvers().getFirst();
        ParameterAxes declaredAxes = entry.createAxes(library.getDiagnostics());
        // One sampled configuration is enough to validate the solver against the instances.
        Map<String, Object> example = declaredAxes
                .drawSample(new ParameterAxes.Sampling(Optional.empty(), 1), experiment.seed())
                .getFirst();
        TunedSolver solver = new TunedSolver(entry, entry.createAlgorithm(example, directory));
        TaskGrid grid = new TaskGrid(
                experiment, List.of(new Plan.PlannedConfiguration(null, solver.example())), directory, library);
        List<PlannedTask> allTasks = grid.expandInstances(experiment.instances(), false);
        SearchSpace space = createSearchSpace(solver, declaredAxes);
        Limits runLimits = resolveLimits(experiment, solver);
        List<PlannedTask> heldOut = section.holdOut().isEmpty()
                ? selectDefaultHoldOut(allTasks)
                : grid.expandInstances(section.holdOut(), false);
        // Compared by fingerprint, so that a graph with two names cannot be in both the training and the held-out set.
        Set<String> heldOutFingerprints =
                heldOut.stream().map(PlannedTask::edgeFingerprint).collect(toSet());
        List<PlannedTask> tasks = allTasks.stream()
                .filter(task -> !heldOutFingerprints.contains(task.edgeFingerprint()))
                .toList();
        if (tasks.isEmpty()) {
            throw experiment
                    .location()
                    .resolve("instances")
                    .createError("tuning needs an instance to tune on, and another to hold out");
        }
        Optional<Map<String, Object>> defaultConfiguration = resolveDefaults(section, solver, space, declaredAxes);
        Plan training = new Plan(
                name,
                tasks,
                listExampleConfigurations(solver, space, defaultConfiguration),
                experiment.runs(),
                experiment.seed(),
                runLimits);
        checkObjective(section, solver, training, heldOut);
        Map<String, Object> limits = experiment.budget().location().node().toMap();
        if (runLimits.restart()) {
            limits.put("restart", true);
        }
        Optional<BigInteger> gridRuns = declaredAxes
                .computeGridSize()
                .filter(size ->
                        declaredAxes.getAxes().keySet().containsAll(space.axes().keySet()))
                .map(size -> size.multiply(BigInteger.valueOf((long) tasks.size() * experiment.runs())));
        return new TuningRequest(
                training,
                heldOut,
                solver,
                space,
                defaultConfiguration,
                section.aim(),
                limits,
                section.runs(),
                gridRuns);
    }

    private static SearchSpace createSearchSpace(TunedSolver solver, ParameterAxes declaredAxes) {
        Map<String, Object> fixed = new LinkedHashMap<>();
        Map<String, ParameterAxis> axes = new TreeMap<>();
        declaredAxes.getAxes().forEach((name, axis) -> {
            if (axis instanceof ParameterAxis.DiscreteAxis levels
                    && levels.values().size() == 1) {
                fixed.put(name, axis.getValueAt(0));
            } else {
                axes.put(name, axis);
            }
        });
        if (axes.isEmpty()) {
            solver.findJavaSolver().map(ParameterSpec::of).orElse(List.of()).stream()
                    .filter(spec -> spec.type() != boolean.class
                            && spec.type() != Set.class
                            && !spec.name().equals("threads")
                            && !fixed.containsKey(spec.name()))
                    .forEach(spec -> axes.put(
                            spec.name(),
                            spec.type().isEnum()
                                    ? new ParameterAxis.DiscreteAxis(List.copyOf(spec.listCategories()))
                                    : ParameterAxis.RangeAxis.fromDeclaration(spec)));
        }
        if (axes.isEmpty()) {
            throw solver.entry()
                    .location()
                    .createError(solver.example().getKey().solver()
                            + " has no parameter left to tune; give one a list of values or a range");
        }
        return new SearchSpace(fixed, axes, declaredAxes.getConditions());
    }

    /**
     * Returns the limits of {@code experiment}. A self-terminating Java {@code solver} restarts by default, so that
     * every configuration uses the full budget.
     */
    private static Limits resolveLimits(ExperimentFile experiment, TunedSolver solver) {
        BudgetSection budget = experiment.budget();
        boolean countsSteps = solver.findJavaSolver().isPresent();
        if (budget.timeLimit().isEmpty()
                && budget.cpuLimit().isEmpty()
                && (!countsSteps || budget.maxSteps().isEmpty())) {
            throw experiment
                    .location()
                    .createError("tuning needs " + (countsSteps ? "budget.maxSteps or " : "")
                            + "budget.timeLimit or budget.cpuLimit, or the configuration that runs longest would win");
        }
        return budget.toLimits(
                experiment.renumber(),
                solver.findJavaSolver().filter(java -> !java.endless()).isPresent());
    }

    /**
     * Returns the default configuration: the values in {@code tune.default}, and otherwise a Java solver's declared
     * defaults.
     */
    private static Optional<Map<String, Object>> resolveDefaults(
            TuneSection section, TunedSolver solver, SearchSpace space, ParameterAxes declaredAxes) {
        Map<String, Object> values = new LinkedHashMap<>();
        solver.findJavaSolver()
                .ifPresent(
                        java -> values.putAll(Configuration.of(java, Map.of()).getValues()));
        values.keySet().retainAll(space.axes().keySet());
        section.defaults().ifPresent(defaults -> {
            defaults.forEach((name, value) -> {
                if (solver.findJavaSolver().isEmpty()) {
                    value.location()
                            .getKey()
                            .parseChoice("parameter", declaredAxes.getAxes().keySet());
                }
                values.put(name, declaredAxes.parseValue(name, value));
            });
            for (String name : space.axes().keySet()) {
                if (!values.containsKey(name)
                        && space.conditions().isActive(name, space.completeConfiguration(values))) {
                    throw section.location()
                            .resolve("default")
                            .createError("the default configuration needs a value for " + name);
                }
            }
        });
        return values.isEmpty() ? Optional.empty() : Optional.of(space.completeConfiguration(values));
    }

    /**
     * Returns a configuration for each categorical value of an external solver, since a value may name one of its
     * files.
     */
    private static List<Plan.PlannedConfiguration> listExampleConfigurations(
            TunedSolver solver, SearchSpace space, Optional<Map<String, Object>> defaultConfiguration) {
        Map<String, Object> first = new LinkedHashMap<>(space.fixed());
        space.axes().forEach((name, axis) -> first.put(name, axis.getValueAt(0)));
        List<Map<String, Object>> configurations = new ArrayList<>(List.of(defaultConfiguration.orElse(first)));
        space.axes().forEach((name, axis) -> {
            if (solver.findJavaSolver().isEmpty()
                    && axis instanceof ParameterAxis.DiscreteAxis levels
                    && axis.isCategorical()) {
                for (Object value : levels.values()) {
                    Map<String, Object> varied = new LinkedHashMap<>(first);
                    varied.put(name, value);
                    configurations.add(varied);
                }
            }
        });
        return configurations.stream()
                .distinct()
                .map(configuration -> new Plan.PlannedConfiguration(null, solver.createAlgorithm(configuration)))
                .toList();
    }

    private static void checkObjective(
            TuneSection section, TunedSolver solver, Plan training, List<PlannedTask> heldOut) {
        TuningObjective aim = section.aim();
        SourceLocation location = section.location().resolve("aim");
        if (aim == TuningObjective.VALUE) {
            return;
        }
        if (aim == TuningObjective.STEPS && solver.findJavaSolver().isEmpty()) {
            throw location.createError("the steps of an external solver are not counted; give 'aim: time'");
        }
        if (!training.limits().stopAtBestKnown()) {
            throw location.createError("'aim: " + aim + "' needs a target; give budget.stopAtBestKnown");
        }
        Stream.concat(training.tasks().stream(), heldOut.stream())
                .filter(task -> task.known().isEmpty())
                .findFirst()
                .ifPresent(task -> {
                    throw location.createError(
                            "'aim: " + aim + "' needs a target for " + task.getName() + "; give it a bestKnown");
                });
    }

    /** Returns the tasks of the graphs with index 1, 4, 7 and so on, or all tasks if there is only one graph. */
    private static List<PlannedTask> selectDefaultHoldOut(List<PlannedTask> tasks) {
        List<String> graphs =
                tasks.stream().map(PlannedTask::edgeFingerprint).distinct().toList();
        return tasks.stream()
                .filter(task -> graphs.size() == 1 || graphs.indexOf(task.edgeFingerprint()) % HOLD_OUT_INTERVAL == 1)
                .toList();
    }
}
