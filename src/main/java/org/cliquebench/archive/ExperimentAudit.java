package org.cliquebench.archive;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.AnswerPatterns;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.ExternalEntry;
import org.cliquebench.experiment.plan.InstanceEntry;
import org.cliquebench.experiment.plan.SolverEntry;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.instance.BraceExpansion;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.solver.SolverRegistry;

/** Compares an experiment file with the plan in experiment.json. It reads no graph and needs none of the programs. */
final class ExperimentAudit {

    private final ExperimentManifest manifest;
    private final List<String> contradictions = new ArrayList<>();
    private final Set<SolverKey> programsWithoutValuePattern = new HashSet<>();

    ExperimentAudit(ExperimentDocument experiment, ExperimentManifest manifest) {
        this.manifest = manifest;
        try {
            ExperimentFile experimentFile = experiment.parse();
            checkSettings(experimentFile);
            checkInstances(experimentFile.instances());
            checkSolvers(experimentFile, experiment.text().startsWith(ExperimentReconstructor.HEADER));
        } catch (InputException e) {
            contradictions.add("it is invalid (" + e.getMessage() + ")");
        }
    }

    List<String> getContradictions() {
        return contradictions;
    }

    /**
     * Whether the experiment declares no value pattern for the program {@code key}, whose runs must then have vertices.
     */
    boolean requiresVertices(SolverKey key) {
        return programsWithoutValuePattern.contains(key);
    }

    private void checkSettings(ExperimentFile experimentFile) {
        compareSetting("runs", experimentFile.runs(), manifest.runs());
        compareSetting("seed", experimentFile.seed(), manifest.seed());
        compareSetting("budget", experimentFile.toLimits(), manifest.budget());
        Set<List<Object>> formulations = experimentFile.listFormulations().stream()
                .map(formulation -> List.<Object>of(
                        formulation.kind(),
                        formulation.k(),
                        formulation.weights().toString(),
                        formulation.complement()))
                .collect(toSet());
        manifest.instances().stream()
                .map(ExperimentManifest.TaskEntry::instance)
                .distinct()
                .forEach(name -> compareSetting(
                        "problem, k, weights and complement of " + name,
                        formulations,
                        listFormulations(manifest.instances().stream()
                                .filter(entry -> entry.instance().equals(name)))));
    }

    private static Set<List<Object>> listFormulations(Stream<ExperimentManifest.TaskEntry> entries) {
        return entries.map(entry -> List.<Object>of(entry.problem(), entry.k(), entry.weights(), entry.complement()))
                .collect(toSet());
    }

    private void checkInstances(List<InstanceEntry> instances) {
        Set<ExperimentManifest.TaskEntry> declared = new HashSet<>();
        Set<ExperimentManifest.TaskEntry> withBestKnown = new HashSet<>();
        for (InstanceEntry instance : instances) {
            switch (instance) {
                case InstanceEntry.PatternEntry patterns ->
                    BraceExpansion.expandPattern(patterns.pattern())
                            .forEach(pattern -> declared.addAll(matchPattern(pattern)));
                case InstanceEntry.GraphEntry graph -> {
                    List<ExperimentManifest.TaskEntry> entries = matchGraph(graph);
                    declared.addAll(entries);
                    graph.bestKnown().ifPresent(_ -> withBestKnown.addAll(entries));
                }
            }
        }
        for (ExperimentManifest.TaskEntry entry : manifest.instances()) {
            KnownValue known = entry.bestKnown();
            if (!declared.contains(entry)) {
                contradictions.add("it lacks the plan's instance " + entry.instance());
            } else if (known != null
                    && known.source().equals(ExperimentFile.BEST_KNOWN_SOURCE)
                    && !withBestKnown.contains(entry)) {
                contradictions.add("it lacks the plan's bestKnown of " + entry.instance());
            }
        }
    }

    private List<ExperimentManifest.TaskEntry> matchGraph(InstanceEntry.GraphEntry graph) {
        String source = graph.graph().text();
        List<ExperimentManifest.TaskEntry> entries = findInstances(
                source,
                entry -> hasSource(entry, source)
                        && graph.name().map(entry.instance()::equals).orElseGet(() -> hasDefaultName(entry)));
        for (ExperimentManifest.TaskEntry entry : entries) {
            KnownValue known = entry.bestKnown();
            graph.bestKnown()
                    .filter(value -> known == null || known.value().compareTo(value) != 0)
                    .ifPresent(_ -> contradictions.add("its bestKnown of " + entry.instance() + " is not the plan's"));
        }
        return entries;
    }

    /** {@code pattern} is a path, a name or a family, and may have wildcards. */
    private List<ExperimentManifest.TaskEntry> matchPattern(String pattern) {
        Predicate<ExperimentManifest.TaskEntry> filter = entry -> hasDefaultName(entry) && hasSource(entry, pattern);
        List<String> catalogueNames = InstanceCatalogue.listEntries().stream()
                .filter(entry -> entry.family().equals(pattern) || FilenameUtils.wildcardMatch(entry.name(), pattern))
                .map(CatalogueEntry::name)
                .toList();
        if (catalogueNames.isEmpty()) {
            return findInstances(pattern, filter);
        }
        List<ExperimentManifest.TaskEntry> entries =
                new ArrayList<>(manifest.instances().stream().filter(filter).toList());
        if (entries.isEmpty() || pattern.matches(".*[*?].*")) {
            catalogueNames.forEach(name ->
                    entries.addAll(findInstances(name, entry -> entry.instance().equals(name))));
        }
        return entries;
    }

    private List<ExperimentManifest.TaskEntry> findInstances(
            String graph, Predicate<ExperimentManifest.TaskEntry> filter) {
        List<ExperimentManifest.TaskEntry> entries =
                manifest.instances().stream().filter(filter).toList();
        if (entries.isEmpty()) {
            contradictions.add("the plan lacks its instance " + graph);
        }
        return entries;
    }

    /**
     * Whether {@code entry.source()} matches {@code pattern}. Compares file names only, since directories differ
     * between machines.
     */
    private static boolean hasSource(ExperimentManifest.TaskEntry entry, String pattern) {
        return FilenameUtils.wildcardMatch(FilenameUtils.getName(entry.source()), FilenameUtils.getName(pattern));
    }

    private static boolean hasDefaultName(ExperimentManifest.TaskEntry entry) {
        return entry.source().equals("-")
                || entry.instance().equals(entry.source())
                || entry.instance().equals(GraphFiles.getBaseName(Path.of(FilenameUtils.getName(entry.source()))));
    }

    /**
     * Compares the solvers of {@code experimentFile} with {@link #manifest}. Ignores external solvers if
     * {@code rebuilt}, and compares an unloaded plugin by name only.
     */
    private void checkSolvers(ExperimentFile experimentFile, boolean rebuilt) {
        Map<SolverKey, String> planned = new LinkedHashMap<>();
        manifest.configurations().stream()
                .filter(entry -> !(rebuilt && entry.toKey().isExternal()))
                .forEach(entry -> planned.put(entry.toKey(), requireNonNullElse(entry.label(), entry.solver())));
        Map<SolverKey, String> declaredLabels = new LinkedHashMap<>();
        for (SolverEntry entry : experimentFile.solvers()) {
            if (entry instanceof SolverEntry.JavaEntry plugin
                    && SolverRegistry.findSolver(plugin.solver().text()).isEmpty()) {
                String name = plugin.solver().text();
                Map<SolverKey, String> configurations = new LinkedHashMap<>(planned);
                configurations.keySet().removeIf(key -> !key.solver().equals(name));
                declaredLabels.putAll(configurations);
                if (configurations.isEmpty()) {
                    contradictions.add("the plan lacks its solver " + name);
                }
                continue;
            }
            for (SolverKey key :
                    ExperimentRewriter.pinOriginalDefaults(entry, manifest).listKeys(manifest.seed())) {
                if (entry instanceof ExternalEntry external
                        && !external.patterns().containsKey(AnswerPatterns.AnswerField.VALUE)) {
                    programsWithoutValuePattern.add(key);
                }
                declaredLabels.put(key, entry.label().orElse(key.solver()));
            }
        }
        declaredLabels.forEach((key, label) -> {
            if (planned.containsKey(key)) {
                compareSetting("label of " + key.solver(), label, planned.getOrDefault(key, ""));
            } else {
                contradictions.add("the plan lacks its configuration " + key.formatNonDefaults());
            }
        });
        planned.keySet().stream()
                .filter(key -> !declaredLabels.containsKey(key))
                .forEach(key -> contradictions.add("it lacks the plan's configuration " + key.formatNonDefaults()));
    }

    private void compareSetting(String key, Object declaredValue, Object planned) {
        if (!declaredValue.equals(planned)) {
            contradictions.add("it has " + declaredValue + " for " + key + ", and the plan has " + planned);
        }
    }
}
