package org.cliquebench.archive;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.ExternalEntry;
import org.cliquebench.experiment.plan.SolverEntry;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.io.Json;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlNode;
import org.cliquebench.solver.SolverRegistry;

/** Rewrites an experiment file so that it runs from an archive and contains no machine-specific data. */
final class ExperimentRewriter {
    private ExperimentRewriter() {}

    /**
     * Maps the name of each external solver to its declared working directory, if that is within the directory of
     * {@code experiment}.
     */
    static Map<String, Path> findWorkingDirectories(ExperimentDocument experiment) {
        Map<String, Path> directories = new HashMap<>();
        for (SolverEntry entry : experiment.parse().solvers()) {
            if (entry instanceof ExternalEntry external) {
                external.directory()
                        .map(node ->
                                experiment.getDirectory().resolve(node.text()).normalize())
                        .filter(directory -> directory.startsWith(experiment.getDirectory()))
                        .ifPresent(directory -> directories.putIfAbsent(external.name(), directory));
            }
        }
        return directories;
    }

    /**
     * Returns {@code experiment.text()} if it needs no change, and otherwise the rewritten YAML, without the original
     * comments.
     *
     * @param graphPaths maps a path in experiment.json to its path from the packed experiment file
     */
    static String rewriteExperiment(
            ExperimentDocument experiment,
            ExperimentManifest manifest,
            Redactor redactor,
            UnaryOperator<String> graphPaths) {
        ExperimentFile experimentFile = experiment.parse();
        Map<String, Object> original = experimentFile.location().node().toMap();
        Map<String, Object> root = new LinkedHashMap<>();
        original.forEach((key, value) -> {
            switch (key) {
                case "slurm" -> {
                    // Omitted: the slurm section contains the accounts, directories and setup commands of the author's
                    // cluster.
                }
                case "instances" ->
                    root.put(
                            key,
                            Json.toJsonLine(value).matches(".*\"([/~]|[A-Za-z]:\\\\|([^\"]*[/\\\\])?\\.\\.[/\\\\]).*")
                                    ? ExperimentReconstructor.listInstances(manifest, graphPaths)
                                    : value);
                case "solvers" -> {
                    List<Object> entries = experimentFile.solvers().stream()
                            .map(entry -> redactSolver(pinOriginalDefaults(entry, manifest), experiment, redactor))
                            .toList();
                    root.put(key, value instanceof List ? entries : entries.getFirst());
                }
                case "name", "views", "tune" -> root.put(key, redactor.redactValue(value, ""));
                default -> root.put(key, value);
            }
        });
        boolean unchanged =
                root.equals(original) && redactor.redactText(experiment.text()).equals(experiment.text());
        return unchanged
                ? experiment.text()
                : ExperimentReconstructor.formatYaml("# Rewritten by 'cliquebench pack'.", root);
    }

    /**
     * Sets each parameter that {@code entry} omits to its original default, if that default has changed since the plan
     * was stored.
     */
    static SolverEntry pinOriginalDefaults(SolverEntry entry, ExperimentManifest manifest) {
        if (!(entry instanceof SolverEntry.JavaEntry javaEntry)
                || SolverRegistry.findSolver(javaEntry.solver().text()).isEmpty()) {
            return entry;
        }
        SolverKey current = entry.createAlgorithm(Map.of(), Path.of("")).getKey();
        String solver = current.solver();
        YamlNode node = entry.location().node();
        Map<String, Object> mapping = node.isMapping() ? node.toMap() : new LinkedHashMap<>(Map.of("solver", solver));
        Map<String, Object> parameters = new LinkedHashMap<>();
        javaEntry
                .parameters()
                .forEach((name, axis) ->
                        parameters.put(name, axis.location().node().toPlainValue()));
        int explicitCount = parameters.size();
        new SolverKey(solver, Map.of()).withAddedParameters().parameters().forEach((parameter, original) -> {
            Set<String> planned = manifest.configurations().stream()
                    .filter(configuration -> configuration.solver().equals(solver))
                    .map(configuration -> SolverKey.formatValue(
                            configuration.toKey().parameters().get(parameter)))
                    .collect(toSet());
            String currentDefault = SolverKey.formatValue(current.parameters().get(parameter));
            if (!currentDefault.equals(SolverKey.formatValue(original))
                    && planned.contains(SolverKey.formatValue(original))) {
                parameters.putIfAbsent(parameter, original);
            }
        });
        mapping.put("parameters", parameters);
        SolverEntry pinned = YamlBinder.bind(YamlNode.parse("solvers", Json.toJsonLine(mapping)), SolverEntry.class);
        return parameters.size() > explicitCount && !isPlanned(entry, manifest) && isPlanned(pinned, manifest)
                ? pinned
                : entry;
    }

    private static boolean isPlanned(SolverEntry entry, ExperimentManifest manifest) {
        return manifest.configurations().stream()
                .map(ExperimentManifest.SolverEntry::toKey)
                .collect(toSet())
                .containsAll(entry.listKeys(manifest.seed()));
    }

    private static Object redactSolver(SolverEntry entry, ExperimentDocument experiment, Redactor redactor) {
        YamlNode node = entry.location().node();
        if (!node.isMapping()) {
            return node.toPlainValue();
        }
        String solver = switch (entry) {
            case ExternalEntry external -> external.name();
            case SolverEntry.JavaEntry javaEntry -> javaEntry.solver().text();
        };
        Map<String, Object> mapping = node.toMap();
        for (String key : List.of("command", "parameters")) {
            mapping.computeIfPresent(key, (_, value) -> redactor.redactValue(value, solver));
        }
        mapping.computeIfPresent("label", (_, value) -> redactor.redactValue(value, ""));
        if (!(entry instanceof ExternalEntry external)) {
            return mapping;
        }
        Path declaredDirectory = experiment
                .getDirectory()
                .resolve(external.directory().map(LocatedText::text).orElse(""))
                .normalize();
        Path directory =
                declaredDirectory.startsWith(experiment.getDirectory()) ? declaredDirectory : experiment.getDirectory();
        mapping.remove("folder");
        if (!directory.equals(experiment.getDirectory())) {
            mapping.put("folder", ArchiveFiles.toRelativeName(experiment.getDirectory(), directory));
        }
        List<String> packedFiles = external.files().stream()
                .map(item -> declaredDirectory.resolve(item.text()).normalize())
                .filter(file -> file.startsWith(experiment.getDirectory()))
                .map(file -> file.equals(directory) ? "." : ArchiveFiles.toRelativeName(directory, file))
                .toList();
        mapping.compute("files", (_, _) -> packedFiles.isEmpty() ? null : packedFiles);
        return mapping;
    }
}
