package org.cliquebench.experiment.tuning;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.io.OutputFile;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Writes the winning configuration of a tuning as a runnable experiment file. */
public final class TunedExperimentWriter {
    private TunedExperimentWriter() {}

    public static void writeExperiment(TuningRequest request, Map<String, Object> winner, Path file) {
        Plan plan = request.training();
        List<PlannedTask> tasks =
                Stream.concat(plan.tasks().stream(), request.heldOut().stream()).toList();
        Path directory = requireNonNull(file.toAbsolutePath().normalize().getParent());
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("name", plan.name() + "-tuned");
        root.put("instances", listDistinct(tasks, task -> toInstanceEntry(task, directory)));
        root.put("problem", listDistinct(tasks, task -> task.key().problem().toString()));
        List<PlannedTask> plexTasks =
                tasks.stream().filter(task -> task.key().problem().hasK()).toList();
        if (!plexTasks.isEmpty()) {
            root.put("k", listDistinct(plexTasks, task -> task.formulation().k()));
        }
        root.put("weights", listDistinct(tasks, task -> task.key().weights()));
        root.put("complement", tasks.get(0).formulation().complement());
        root.put("renumber", plan.limits().renumber());
        root.put("runs", plan.runs());
        // The races use seed, and the held-out evaluation uses seed + 1.
        root.put("seed", plan.seed() + 2);
        root.put("budget", request.limits());
        root.put("solvers", List.of(request.solver().toYamlEntry(winner, directory)));
        Representer plainNumbers = new Representer(new DumperOptions()) {
            {
                representers.put(
                        BigDecimal.class,
                        number -> representScalar(
                                ((BigDecimal) number).scale() > 0 ? Tag.FLOAT : Tag.INT,
                                SolverKey.formatValue(number)));
            }
        };
        OutputFile.writeFile(
                file, "# The winner of 'cliquebench tune'.\n" + new Yaml(plainNumbers, new DumperOptions()).dump(root));
    }

    private static List<Object> listDistinct(List<PlannedTask> tasks, Function<PlannedTask, Object> property) {
        return tasks.stream().map(property).distinct().toList();
    }

    private static Map<String, Object> toInstanceEntry(PlannedTask task, Path directory) {
        UnaryOperator<String> relativize = path -> Files.isRegularFile(Path.of(path))
                ? directory
                        .relativize(Path.of(path).toAbsolutePath().normalize())
                        .toString()
                : path;
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("graph", relativize.apply(task.source()));
        if (!task.getName().equals(task.source())) {
            entry.put("name", task.getName());
        }
        task.readOptions()
                .toSettings()
                .forEach((key, value) -> entry.put(key, key.equals("vertexWeights") ? relativize.apply(value) : value));
        task.known()
                .filter(known -> known.source().equals(ExperimentFile.BEST_KNOWN_SOURCE))
                .ifPresent(known -> entry.put("bestKnown", known.value()));
        return entry;
    }
}
