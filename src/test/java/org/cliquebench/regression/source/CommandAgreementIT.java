package org.cliquebench.regression.source;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.util.NumberFormatter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/**
 * Passes the same two random samples, with failed runs, to {@code bench --against}, {@code compare}, {@code report} and
 * {@code tune}.
 */
class CommandAgreementIT {
    private static final int BEST_KNOWN = 40;

    /** {@code bench --against} corrects for its interim analyses. */
    private static final int BENCH_TEST_COUNT = ProgramSource.ANALYSIS_COUNT;

    private static final String SOLVER =
            "external: mine, command: [sh, solver.sh, '{seed}', '{graph}', '{mode}'], patterns: {value: 'value (\\d+)'}";

    @TempDir
    private Path directory;

    @ParameterizedTest
    @CsvSource({"clique,2,9,false", "clique,3,0,true", "vertex-cover,5,9,true"})
    void commandsAgreeOnEstimateFailureValueAndVerdict(String problem, int seed, int shift, boolean hasFailures)
            throws IOException {
        ExternalDependencies.requireTool("sh");
        boolean minimises = problem.equals("vertex-cover");
        Random random = new Random(seed);
        int center = minimises ? 17 : 25;
        writeRandomProgram("old", center, hasFailures, random);
        writeRandomProgram("new", center + shift, hasFailures, random);
        String instance = "{graph: gnp-70-0.5-1, bestKnown: " + BEST_KNOWN + "}";
        Path experiment = Files.writeString(
                directory.resolve("new/experiment.yaml"),
                "{instances: [%s], problem: %s, runs: %d, solvers: {%s, parameters: {mode: a}}}"
                        .formatted(instance, problem, hasFailures && shift != 0 ? 30 : 8, SOLVER));
        Path results = directory.resolve("results");

        CommandResult bench = InProcessCli.runCommand(
                "bench",
                "--experiment",
                experiment,
                "--against",
                directory.resolve("old"),
                "--results",
                results,
                "--only",
                "quality",
                "--quality-threshold",
                "0",
                "--markdown");
        InProcessCli.runCommand("compare", results.resolve("old"), results.resolve("new"), "--quality-threshold", "0");
        InProcessCli.runCommand(
                "report",
                results.resolve("old"),
                results.resolve("new"),
                "--no-plots",
                "--out",
                directory.resolve("report"));
        List<Integer> baseline = readValues(results.resolve("old"));
        List<Integer> candidate = readValues(results.resolve("new"));
        JsonNode tuning = tuneOnSamples(problem, instance, baseline, candidate);

        // A failed run has a gap of 100%.
        int failureValue = minimises ? 2 * BEST_KNOWN : 0;
        double baselineMean = computeMean(baseline, failureValue);
        double difference = computeMean(candidate, failureValue) - baselineMean;
        double percent = 100 * difference / baselineMean;
        double gain = minimises ? -percent : percent;
        JsonNode compared = readJson("results/new/comparison/compare.json").at("/rows/0/measures/value");
        JsonNode contrast =
                readJson("report/statistics.json").findValue("contrasts").get(0);
        JsonNode heldOut = readJson("tuned/held-out/statistics.json");
        assertThat(baseline.contains(0) && candidate.contains(0)).isEqualTo(hasFailures);
        assertThat(bench.out()).as(bench.err()).contains(String.format(Locale.ROOT, "| %+.1f%% |", percent));
        assertThat(compared.get("percent").asDouble()).isCloseTo(percent, within(1e-9));
        assertThat(contrast.get("gapDifference").asDouble())
                .isCloseTo(-Math.abs(100 * difference / BEST_KNOWN), within(1e-9));
        assertThat(heldOut.at("/contrasts/0/gapDifference")).isEqualTo(contrast.get("gapDifference"));

        double p = compared.get("p").asDouble();
        assertThat(contrast.get("p").asDouble()).isCloseTo(p, within(1e-5 * p));
        assertThat(tuning.get("p").asDouble()).isCloseTo(p, within(1e-5 * p));
        assertThat(compared.get("adjustedP").asDouble()).isBetween(p, 2 * p);
        assertThat(bench.out()).contains(NumberFormatter.formatProbability(Math.min(1, BENCH_TEST_COUNT * p)));

        String expected = shift == 0 ? "inconclusive" : gain > 0 ? "improvement" : "REGRESSION";
        assertThat(bench.out()).contains(expected);
        assertThat(compared.get("verdict").asString()).isEqualTo(shift == 0 ? "cannot tell" : expected);
        assertThat(contrast.get("significant").asBoolean()).isEqualTo(shift != 0);
        assertThat(tuning.get("verdict").asString())
                .isEqualTo(shift == 0 ? "undecided" : gain > 0 ? "better" : "worse");
    }

    /**
     * Writes a script for {@code build} whose seed indexes a table of random values within 3 of {@code center}. An
     * entry of 0 is a failure.
     */
    private void writeRandomProgram(String build, int center, boolean hasFailures, Random random) {
        String table = IntStream.range(0, 101)
                .mapToObj(_ ->
                        hasFailures && random.nextInt(7) == 0 ? "0" : String.valueOf(center + random.nextInt(-3, 4)))
                .collect(joining(" "));
        OutputFile.writeFile(
                directory.resolve(build + "/solver.sh"),
                "index=$(($1 % 101)); set -- " + table + "; shift $index; [ $1 != 0 ] && echo value $1\n");
    }

    /**
     * Runs {@code tune}. On the held-out graph, the default configuration prints {@code baseline} in order, and the
     * selected one prints {@code candidate}.
     */
    private JsonNode tuneOnSamples(String problem, String instance, List<Integer> baseline, List<Integer> candidate)
            throws IOException {
        // A program reports the size of a clique in the complement graph, not that of the cover.
        boolean isCover = problem.equals("vertex-cover");
        Map.of("a", baseline, "b", candidate, "c", candidate)
                .forEach((mode, values) -> OutputFile.writeFile(
                        directory.resolve("tune/" + mode),
                        values.stream()
                                .map(value -> String.valueOf(isCover && value != 0 ? 70 - value : value))
                                .collect(joining(" ", "", "\n"))));
        OutputFile.writeFile(directory.resolve("tune/solver.sh"), """
                grep -q '^p edge 70 ' "$2" || { echo value 5; exit; }
                read value rest <$3; echo $rest >$3; [ $value != 0 ] && echo value $value
                """);
        Path experiment = Files.writeString(
                directory.resolve("tune/tune.yaml"), """
                {instances: [gnp-10-0.5-1], problem: %2$s, runs: %3$d, budget: {timeLimit: 60s},
                 tune: {runs: 50, holdOut: [%1$s], default: {mode: a}}, solvers: {%4$s, parameters: {mode: [b, c]}}}
                """.formatted(instance, problem, baseline.size(), SOLVER));
        CommandResult tuned = InProcessCli.runCommand(
                "tune", experiment, "--out", directory.resolve("tuned"), "--no-plots", "--workers", 1);
        assertThat(tuned.exitCode()).as(tuned.err()).isLessThan(2);
        return readJson("tuned/tuning.json");
    }

    private static List<Integer> readValues(Path results) {
        return InProcessCli.readRuns(results).stream()
                .map(run -> run.hasSucceeded() ? run.value().intValue() : 0)
                .toList();
    }

    private static double computeMean(List<Integer> values, int failureValue) {
        return values.stream()
                .mapToInt(value -> value == 0 ? failureValue : value)
                .average()
                .orElseThrow();
    }

    private JsonNode readJson(String path) {
        return Json.MAPPER.readTree(directory.resolve(path).toFile());
    }
}
