package org.cliquebench.paper;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.InstanceEntry;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.YamlNode;
import org.cliquebench.paper.file.Paper;
import org.cliquebench.paper.file.Study;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Fingerprint;
import tools.jackson.databind.JsonNode;

/** Hashes of the inputs that determine a paper's verdicts. Comments do not affect them. */
final class VerdictInputHasher {
    private static final InstanceLibrary LIBRARY = new InstanceLibrary(List.of(), Diagnostics.NONE);

    /** The fields of a verdict row that hold a number or a verdict. Sentences and timings are omitted. */
    private static final List<String> VERDICT_FIELDS = List.of(
            "measured",
            "interval",
            "verdict",
            "standing",
            "borderline",
            "runs",
            "readings",
            "seeds",
            "graphs",
            "rivals");

    /** The number of decimals that are hashed. Reordering floating-point operations changes only later decimals. */
    private static final int HASHED_DECIMALS = 6;

    /**
     * The step budget for each graph family. On gnp-200-0.8 a run is still improving at the step limit, and on
     * gnp-40-0.7 it terminates by itself.
     */
    private static final Map<String, Long> STEPS_BY_FAMILY =
            new TreeMap<>(Map.of("gnp-200-0.8", 1_500L, "gnp-40-0.7", 20_000L));

    private static final int MAX_GRAPHS = 50;

    private VerdictInputHasher() {}

    static String hashYaml(String text) {
        return hashValue(YamlNode.parse("paper.yaml", text).toPlainValue());
    }

    /** Hashes the best-known values and optima of the graphs that {@code paper} names. */
    static String hashOptima(Paper paper) {
        Set<String> graphs = paper.studies().stream()
                .flatMap(study -> study.bindExperiment(false).instances().stream())
                .filter(InstanceEntry.PatternEntry.class::isInstance)
                .flatMap(entry -> entry.expandGraphs(LIBRARY, paper.directory()).stream())
                .collect(toSet());
        return hashValue(Stream.concat(readRows("best-known.tsv", 4), readRows("optima.tsv", 5))
                .filter(row -> graphs.contains(row.get(0)))
                .map(Object::toString)
                .sorted()
                .toList());
    }

    /** Hashes seeded runs of every configuration under every interpretation, by solver. */
    static Map<String, String> hashSolverRuns(Paper paper) {
        Map<List<Object>, Fingerprint> hashedRuns = new LinkedHashMap<>();
        Map<String, Fingerprint> bySolver = new TreeMap<>();
        for (Study study : paper.studies()) {
            ExperimentFile experiment = study.bindExperiment(false);
            List<Plan.PlannedConfiguration> primary = experiment.expandSolvers(paper.directory(), Diagnostics.NONE);
            List<Plan.PlannedConfiguration> configurations = new ArrayList<>(primary);
            study.listInterpretations()
                    .forEach(interpretation -> configurations.addAll(interpretation.applyTo(primary)));
            for (ProblemFormulation formulation : listFormulations(experiment)) {
                for (Plan.PlannedConfiguration configuration : configurations) {
                    SolverKey key = configuration.getKey();
                    hashedRuns.computeIfAbsent(
                            List.of(key, formulation.toString()),
                            run -> hashSeededRuns(
                                    bySolver.computeIfAbsent(key.solver(), name -> new Fingerprint()),
                                    configuration,
                                    formulation));
                }
            }
        }
        Map<String, String> fingerprints = new TreeMap<>();
        bySolver.forEach((solver, runs) -> fingerprints.put(solver, runs.toHex()));
        return fingerprints;
    }

    /** Hashes the numbers and verdicts in {@code verdictFiles}, so that the hash changes only with the verdict rule. */
    static String hashRuleOutput(List<JsonNode> verdictFiles) {
        List<String> values = new ArrayList<>();
        for (JsonNode verdicts : verdictFiles) {
            for (JsonNode row : verdicts.get("rows")) {
                VERDICT_FIELDS.forEach(field -> values.add(formatRoundedJson(row.path(field))));
            }
            verdicts.get("headlines").forEach(headline -> values.add(formatRoundedJson(headline.get("verdict"))));
            verdicts.get("fits").forEach(fit -> values.add(formatRoundedJson(fit.get("meanErrorPercent"))));
        }
        return hashValue(values);
    }

    private static String formatRoundedJson(JsonNode node) {
        if (node.isNumber()) {
            return BigDecimal.valueOf(node.asDouble())
                    .setScale(HASHED_DECIMALS, RoundingMode.HALF_EVEN)
                    .toPlainString();
        }
        return node.isContainer()
                ? node.valueStream()
                        .map(VerdictInputHasher::formatRoundedJson)
                        .toList()
                        .toString()
                : node.asString("");
    }

    static String hashValue(Object value) {
        return new Fingerprint().add(value.toString()).toHex();
    }

    private static List<ProblemFormulation> listFormulations(ExperimentFile experiment) {
        return experiment.problems().stream()
                .flatMap(kind -> experiment.weights().stream()
                        .map(weights -> new ProblemFormulation(kind, kind.hasK() ? 2 : 1, weights, false)))
                .toList();
    }

    private static Fingerprint hashSeededRuns(
            Fingerprint runs, Plan.PlannedConfiguration configuration, ProblemFormulation formulation) {
        STEPS_BY_FAMILY.forEach((family, steps) -> {
            // If a solver terminates early, further graphs are run, since one short run would miss most changes.
            long remainingSteps = steps;
            for (int graph = 1; graph <= MAX_GRAPHS && remainingSteps > 0; graph++) {
                SolverResult outcome = SolverRunner.runSolver(
                        ProblemTask.of(LIBRARY.loadInstance(family + "-" + graph, Path.of("")), formulation)
                                .reduction(),
                        ((JavaSolver) configuration.algorithm()).configuration(),
                        Budget.ofSteps(remainingSteps),
                        graph);
                remainingSteps -= outcome.steps();
                runs.add(outcome.steps()).add(outcome.solution().toString());
                outcome.trace()
                        .forEach(point ->
                                runs.add(point.step()).add(point.value().toPlainString()));
            }
        });
        return runs;
    }

    private static Stream<List<String>> readRows(String table, int columns) {
        return InputFile.readText(Path.of("instances", table))
                .lines()
                .map(line -> List.of(line.split("\t", -1)).subList(0, columns));
    }
}
