package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.StoredCosts;
import org.cliquebench.results.SweepResults;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.SyntheticRuns;
import org.cliquebench.util.NumberFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Checks on random sweeps that a report's findings, tables and marks agree with its JSON. */
class ReportConsistencyIT {
    private static final int SWEEPS = Integer.getInteger("sweeps", 80);

    @TempDir
    private Path directory;

    private final Set<String> verdictsSeen = new HashSet<>();

    @Test
    void reportFindingsAndTablesMatchJsonForRandomSweeps() throws IOException {
        for (int seed = 0; seed < SWEEPS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Path results = Files.createDirectory(directory.resolve("sweep" + seed));
            SweepResults runs = generateRuns(random).writeAndReadResults(results);
            boolean baseline = random.nextInt(4) == 0;
            CommandResult report = baseline
                    ? InProcessCli.runCommand("report", results, "--no-plots", "--baseline", "s=0")
                    : InProcessCli.runCommand("report", results, "--no-plots");
            JsonNode statistics = InProcessCli.readStatistics(results);
            Map<String, JsonNode> primaryContrasts = indexPrimaryContrasts(statistics);
            primaryContrasts.values().forEach(ReportConsistencyIT::checkInterval);
            checkGapDifferences(statistics);
            checkParameterFields(statistics);
            checkTables(results, primaryContrasts);
            checkMarks(results, statistics);
            String answer = statistics.at("/findings/0").asString();
            assertThat(report.out()).contains(answer);
            assertThat(Files.readString(results.resolve("report.html"))).contains(answer);
            Optional<LabeledConfiguration> reference =
                    Optional.of(runs.configurations().getFirst()).filter(_ -> baseline);
            List<ReportFinding> findings = SweepStatistics.of(
                            runs,
                            new AnalysisOptions(
                                    reference, List.of(), Optional.empty(), Optional.empty(), StoredCosts.NONE))
                    .findings();
            assertThat(statistics.get("findings").valueStream().map(JsonNode::asString))
                    .isEqualTo(findings.stream()
                            .map(FindingFormatter::formatFinding)
                            .toList());
            checkHeadline(findings.getFirst(), primaryContrasts);
            checkGeneralization(findings.get(1), primaryContrasts);
        }
        assertThat(verdictsSeen)
                .contains("worse", "better", "slower", "not significant", "not tested", "mark", "expect");
    }

    @Test
    void runRecommendationMatchesHeadlineForRealSweep() throws IOException {
        Path results = directory.resolve("results");
        InProcessCli.runSweep(
                results, Files.readString(Path.of("src/test/resources/checks/defaults/alike-contradiction.yaml")));
        JsonNode statistics = InProcessCli.readStatistics(results);

        checkParameterFields(statistics);
        assertThat(statistics.at("/findings/0").asString())
                .startsWith("Lowest mean gap: "
                        + statistics.at("/recommendations/0/label").asString() + " (");
    }

    /**
     * Generates a sweep that may have ties, failures, cells of one run, or configurations that always reach the
     * best-known value.
     */
    private static SyntheticRuns generateRuns(Random random) {
        SyntheticRuns syntheticRuns = new SyntheticRuns(ProblemKind.CLIQUE);
        int configurationCount = 2 + random.nextInt(5);
        int runs = List.of(1, 3, 8, 20).get(random.nextInt(4));
        int spread = List.of(2, 30).get(random.nextInt(2));
        double failures = random.nextInt(4) == 0 ? 0.1 : 0;
        int[] losses = random.ints(configurationCount, -1, 3).toArray();
        for (int graph = List.of(1, 3, 12).get(random.nextInt(3)); graph > 0; graph--) {
            for (int configuration = 0; configuration < configurationCount; configuration++) {
                int loss = losses[configuration];
                syntheticRuns
                        .withSecondsPerRepetition(random.nextDouble(1, 2) * (1 + configuration))
                        .addCell(
                                "g" + graph,
                                200L,
                                Map.of("s", configuration),
                                LongStream.generate(() -> loss < 0
                                                ? 200
                                                : random.nextDouble() < failures
                                                        ? SyntheticRuns.FAILED_RUN
                                                        : 200 - loss * spread / 2 - random.nextInt(spread))
                                        .limit(runs)
                                        .toArray());
            }
        }
        return syntheticRuns;
    }

    private static Map<String, JsonNode> indexPrimaryContrasts(JsonNode statistics) {
        Map<String, JsonNode> bySecond = new HashMap<>();
        List.of("contrasts", "timeContrasts")
                .forEach(kind -> statistics
                        .get(kind)
                        .forEach(contrast -> bySecond.put(contrast.get("second").asString(), contrast)));
        return bySecond;
    }

    private static void checkInterval(JsonNode contrast) {
        double nullValue = contrast.has("timeRatio") ? 1 : 0;
        boolean tested = !contrast.get("p").isNull();
        assertThat(isSignificant(contrast))
                .as(contrast.toString())
                .isEqualTo(tested && contrast.get("p").asDouble() < 0.05)
                .isEqualTo(tested
                        && (contrast.at("/interval/low").asDouble() > nullValue
                                || contrast.at("/interval/high").asDouble() < nullValue));
    }

    private static void checkGapDifferences(JsonNode statistics) {
        Map<String, Double> gaps = new HashMap<>();
        statistics
                .get("leaderboard")
                .forEach(entry -> gaps.put(
                        entry.get("label").asString(),
                        entry.get("meanGapPercent").asDouble()));
        for (JsonNode contrast : statistics.get("contrasts")) {
            assertThat(contrast.get("gapDifference").asDouble())
                    .isCloseTo(
                            gaps.get(contrast.get("first").asString())
                                    - gaps.get(contrast.get("second").asString()),
                            within(1e-9));
        }
    }

    /**
     * Checks that the parameter fields of {@code statistics} match the verdicts of its contrasts, which are the only
     * test for one parameter with at most 6 values.
     */
    private static void checkParameterFields(JsonNode statistics) {
        assertThat(statistics.propertyNames()).doesNotContain("comparisons", "timeComparisons", "acrossInstances");
        JsonNode recommendation = statistics.at("/recommendations/0");
        assertThat(recommendation.has("alike")).isFalse();
        assertThat(recommendation.get("label")).isEqualTo(statistics.at("/leaderboard/0/label"));
        assertThat(recommendation.get("supported").asBoolean())
                .isEqualTo(indexPrimaryContrasts(statistics).values().stream()
                        .anyMatch(ReportConsistencyIT::isSignificant));
        boolean gapsDiffer = statistics.get("contrasts").valueStream().anyMatch(ReportConsistencyIT::isSignificant);
        assertThat(isSignificant(statistics.at("/parameterImportance/0"))).isEqualTo(gapsDiffer);
        assertThat(isSignificant(statistics.at("/parameterEffects/0"))).isEqualTo(gapsDiffer);
    }

    private void checkTables(Path results, Map<String, JsonNode> primaryContrasts) throws IOException {
        List<CSVRecord> rows = readTable(results, "leaderboard");
        assertThat(rows).hasSize(primaryContrasts.size() + 1);
        for (CSVRecord row : rows) {
            JsonNode contrast = primaryContrasts.get(row.get("Configuration"));
            if (contrast != null) {
                String verdict = row.get("On these graphs");
                verdictsSeen.add(verdict);
                assertThat(verdict).isIn(listExpectedVerdicts(contrast, isSignificant(contrast)));
                assertThat(row.get("p").isEmpty() ? 0 : Double.parseDouble(row.get("p")))
                        .isEqualTo(contrast.get("p").asDouble());
            }
        }
        for (CSVRecord row : readTable(results, "ranking")) {
            JsonNode contrast = primaryContrasts.get(row.get("Configuration"));
            if (contrast != null) {
                assertThat(row.get("On other graphs"))
                        .isIn(listExpectedVerdicts(contrast, isSignificantOnOtherGraphs(contrast)));
                assertThat(Double.parseDouble(row.get("Adjusted p")))
                        .isEqualTo(contrast.at("/otherGraphs/p").asDouble());
            }
        }
    }

    private void checkMarks(Path results, JsonNode statistics) throws IOException {
        List<CSVRecord> rows = readTable(results, "paper");
        for (JsonNode instance : statistics.get("instanceContrasts")) {
            CSVRecord row = rows.stream()
                    .filter(candidate ->
                            candidate.get(0).equals(instance.get("instance").asString()))
                    .findFirst()
                    .orElseThrow();
            for (JsonNode contrast : instance.get("contrasts")) {
                String column = contrast.get("second").asString() + " Mean mark";
                String mark = row.isMapped(column) ? row.get(column).replace("'", "") : "";
                assertThat(mark).isEqualTo(!isSignificant(contrast) ? "" : isFirstBetter(contrast) ? "\u2212" : "+");
                verdictsSeen.add(mark.isEmpty() ? "" : "mark");
            }
        }
    }

    private static void checkHeadline(ReportFinding headline, Map<String, JsonNode> primaryContrasts) {
        Predicate<JsonNode> significant = ReportConsistencyIT::isSignificant;
        switch (headline) {
            case ReportFinding.SignificantLead(var _, ReportFinding.Differences worse, var _) -> {
                checkContrasts(worse.contrasts(), primaryContrasts, significant);
                assertThat(FindingFormatter.formatFinding(headline))
                        .contains(" "
                                + NumberFormatter.formatMean(getEffectSize(primaryContrasts.get(
                                        worse.contrasts().getFirst().second())))
                                + " ");
            }
            case ReportFinding.BaselineComparison comparison -> {
                checkContrasts(
                        comparison.worse().contrasts(),
                        primaryContrasts,
                        significant.and(ReportConsistencyIT::isFirstBetter));
                checkContrasts(
                        comparison.better().contrasts(),
                        primaryContrasts,
                        significant.and(json -> !isFirstBetter(json)));
                checkContrasts(comparison.inconclusive(), primaryContrasts, significant.negate());
            }
            case ReportFinding.UntestedLead _ ->
                assertThat(primaryContrasts.values())
                        .allMatch(json -> json.get("p").isNull());
            default -> assertThat(primaryContrasts.values()).noneMatch(significant);
        }
    }

    private void checkGeneralization(ReportFinding finding, Map<String, JsonNode> primaryContrasts) {
        Predicate<JsonNode> significant = ReportConsistencyIT::isSignificantOnOtherGraphs;
        if (finding instanceof ReportFinding.Generalization generalization) {
            checkContrasts(
                    generalization.worse(), primaryContrasts, significant.and(ReportConsistencyIT::isFirstBetter));
            checkContrasts(generalization.better(), primaryContrasts, significant.and(json -> !isFirstBetter(json)));
            checkContrasts(generalization.inconclusive(), primaryContrasts, significant.negate());
            verdictsSeen.add("expect");
        } else {
            assertThat(primaryContrasts.values()).noneMatch(significant);
        }
    }

    private static void checkContrasts(
            List<Contrast> actual, Map<String, JsonNode> primaryContrasts, Predicate<JsonNode> filter) {
        assertThat(actual)
                .map(Contrast::second)
                .containsExactlyInAnyOrderElementsOf(primaryContrasts.keySet().stream()
                        .filter(label -> filter.test(primaryContrasts.get(label)))
                        .toList());
    }

    private static List<String> listExpectedVerdicts(JsonNode contrast, boolean significant) {
        if (!significant) {
            return List.of("not significant", "not tested");
        }
        return List.of(
                contrast.has("timeRatio")
                        ? isFirstBetter(contrast) ? "slower" : "faster"
                        : isFirstBetter(contrast) ? "worse" : "better");
    }

    private static double getEffectSize(JsonNode contrast) {
        double ratio = contrast.path("timeRatio").asDouble();
        return contrast.has("timeRatio")
                ? Math.max(ratio, 1 / ratio)
                : Math.abs(contrast.get("gapDifference").asDouble());
    }

    private static boolean isFirstBetter(JsonNode contrast) {
        return contrast.has("timeRatio")
                ? contrast.get("timeRatio").asDouble() < 1
                : contrast.get("gapDifference").asDouble() < 0;
    }

    private static boolean isSignificant(JsonNode contrast) {
        return contrast.get("significant").asBoolean();
    }

    private static boolean isSignificantOnOtherGraphs(JsonNode contrast) {
        return contrast.at("/otherGraphs/significant").asBoolean();
    }

    private static List<CSVRecord> readTable(Path results, String name) throws IOException {
        Path file = results.resolve("tables/" + name + ".csv");
        if (!Files.exists(file)) {
            return List.of();
        }
        try (var rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return rows.getRecords();
        }
    }
}
