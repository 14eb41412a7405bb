package org.cliquebench.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** End-to-end tests of interpretations, seeds, calibration and missing graphs. */
class RobustnessTest extends PaperFixture {
    private static final String PAPER = """
            paper: mine
            title: A <title>
            studies:
              - name: main
                experiment:
                  instances: [keller5, johnson8-2-4, hamming10-4]
                  runs: 10
                  solvers: {solver: hga, parameters: {population: 2, generations: 0}}
                readings: {hga: [{population: 50, generations: 20}, {elites: 1}]}
                calibration:
                  table: T
                  fit: best
                  experiment: {instances: keller5, solvers: {solver: hga, parameters: {population: [2, 50], generations: [0, 20]}}}
                tables:
                  - table: T
                    of: {solver: hga}
                    judge: {best: best}
                    beside: {n: vertices}
                    columns: [instance, n, best]
                    headings: [<Graph>, N, Best]
                    rows: [[keller5, 776, 20], [johnson8-2-4, 28, 4], [hamming10-4, 1024, 30]]
            """;

    @Test
    void reproduceNamesInterpretationThatChangesVerdict() throws IOException {
        JsonNode rows = runAndReadRows(PAPER.replace("776, 20", "776, 23"), "--readings");
        assertThat(rows.at("/0/verdict").asString()).isEqualTo("worse");
        assertThat(rows.at("/0/readings").toString())
                .isEqualTo(
                        "{\"tried\":3,\"agreeing\":2,\"turnedBy\":{\"hga population=50 generations=20\":\"better\"}}");
        assertThat(rows.at("/1/standing").asString()).isEqualTo("trivial");
        assertThat(rows.at("/1/readings/agreeing").asInt()).isEqualTo(3);
        assertThat(directory.resolve("out/mine/report.html"))
                .content()
                .contains("A &lt;title&gt;", "&lt;Graph&gt;", "0 of 2 reproduced");
        assertThat(directory.resolve("out/mine/tables/t.csv"))
                .content()
                .contains("Best ours verdict", "johnson8-2-4,28,28,4,4,trivial");
    }

    @Test
    void reproduceAppliesInterpretationsToExternalSolver() throws IOException {
        // Vertices 1 and 6 of johnson8-2-4 are adjacent.
        Files.writeString(directory.resolve("solver.sh"), "if [ $1 = 2 ]; then echo v 1 6; else echo v 1; fi");
        String paper = """
                paper: mine
                title: T
                studies:
                  - name: main
                    experiment:
                      instances: johnson8-2-4
                      runs: 1
                      solvers: {external: script, command: [sh, solver.sh, "{size}", "{graph}"], parameters: {size: 2}}
                    readings: {script: [{size: 1}]}
                    tables:
                      - {table: T, of: {solver: script}, judge: {best: best}, columns: [instance, best], rows: [[johnson8-2-4, 1]]}
                """;
        JsonNode row = runAndReadRows(paper, "--readings").get(0);
        assertThat(row.get("verdict").asString()).isEqualTo("better");
        assertThat(row.at("/readings/turnedBy").toString()).isEqualTo("{\"script size=1\":\"reproduced\"}");
        assertThat(runReproduce(paper.replace("{size: 1}", "{szie: 1}")).err()).contains("line 9", "'size'");
        assertThat(runReproduce(paper.replace("{size: 1}", "{size: 2}")).err()).contains("changes nothing");
    }

    @Test
    void reproduceSkipsExactSearchForRecordedOptima() throws IOException {
        // Cliquer confirms the recorded optimum of 172.
        JsonNode rows = runAndReadRows("""
                paper: mine
                title: T
                studies:
                  - name: main
                    optima: recorded
                    experiment: {instances: hamming6-2, weights: mod10, runs: 1, solvers: els}
                    tables:
                      - {table: T, of: {solver: els}, judge: {best: best}, columns: [instance, best], rows: [[hamming6-2, 173]]}
                      - table: U
                        of: optimum
                        reference: {solver: els}
                        judge: {percentBehind: behind}
                        columns: [instance, behind]
                        rows: [[hamming6-2, 0]]
                """);
        assertThat(rows.at("/0/reason").asString()).isEqualTo("173 beats the proven optimum, 172");
        double found = rows.at("/0/measured").asDouble();
        assertThat(rows.at("/1/measured").asDouble()).isNegative().isCloseTo(100 * (found - 172) / found, within(1e-9));
        assertThat(directory.resolve("out/mine/main-optima")).doesNotExist();
    }

    @Test
    void reproduceReportsZeroVarietyWithoutTies() throws IOException {
        // A Hamming graph is vertex-transitive, so its vertices tie unless their weights differ.
        JsonNode row = runAndReadRows("""
                paper: mine
                title: T
                studies:
                  - name: main
                    experiment: {instances: hamming8-4, weights: [unit, "uniform:1:1000000:1"], runs: 20, solvers: els}
                    claims:
                      - {table: T, claim: C, of: {weights: "uniform:1:1000000:1"}, against: {weights: unit}, more: variety}
                """).get(0);
        assertThat(row.get("measured").asDouble()).isZero();
        assertThat(row.get("reason").asString()).contains("significantly behind weights=unit (100");
    }

    @Test
    void reproduceMarksSeedDependentVerdictAsBorderline() throws IOException {
        List<String> singleSeedVerdicts = new ArrayList<>();
        for (int seed = 1; seed <= 6; seed++) {
            singleSeedVerdicts.add(
                    runAndReadRows(PAPER, "--seed", seed).at("/0/verdict").asString());
        }
        int agreeing = Collections.frequency(singleSeedVerdicts, singleSeedVerdicts.get(0));
        assertThat(agreeing).isLessThan(6);
        JsonNode row =
                runAndReadRows(PAPER, "--seed", "1,2,3,4,5,6", "--judge-only").get(0);
        assertThat(row.at("/seeds/agreeing").asInt()).isEqualTo(agreeing);
        assertThat(row.get("borderline").asBoolean()).isTrue();
    }

    @Test
    void calibrateSelectsClosestFitInsteadOfBestResult() throws IOException {
        assertThat(runReproduce(PAPER.replace("776, 20", "776, 15"), "--calibrate")
                        .out())
                .contains("the closest of 4 is hga population=2 generations=0,");
        assertThat(runReproduce(PAPER.replace("776, 20", "776, 27"), "--calibrate")
                        .out())
                .contains("the closest of 4 is hga population=50 generations=20,");
        assertThat(runReproduce(PAPER).out())
                .contains("on the 2 graphs that no assumption was chosen on")
                .endsWith("report.html" + System.lineSeparator());
    }

    @Test
    void calibrateListsStatisticallyTiedCandidates() throws IOException {
        // With 0 generations no mutation occurs, so both values of mutationRate are equivalent.
        String paper = PAPER.replace("generations: [0, 20]", "generations: 0, mutationRate: [0.1, 0.2]")
                .replace("776, 20", "776, 10");
        assertThat(runReproduce(paper, "--calibrate").out())
                .contains("not significantly closer than hga population=2 ");
        assertThat(Files.readAllLines(directory.resolve("out/mine/main-calibration.md"))
                        .get(0))
                .contains("the closest of 4 is hga population=2", "not significantly closer than")
                .doesNotContain("population=50");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "elites: 1|elitse: 1|line 9: ",
                "elites: 1|elites: 2|changes nothing",
                "n: vertices|n: vertex|did you mean 'vertices'?",
                "N, Best]|N]|2 headings for 3 columns",
                "instances: keller5,|instances: keller4,|did you mean 'keller5'?"
            })
    void reproduceRejectsInvalidStudyBeforeRunning(String validText, String invalidText, String message)
            throws IOException {
        assertThat(runReproduce(PAPER.replace(validText, invalidText)).err()).contains(message);
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @Test
    void reproduceReportsMissingGraphOnceAndStopsAfterFailedFetch() throws IOException {
        assumeTrue(
                InstanceLibrary.createDefaultLibrary(List.of(), Diagnostics.NONE)
                        .isUnavailable("brock200_1"),
                "brock200_1 is at hand");
        String paper = PAPER.replace("hamming10-4", "brock200_1");
        Path empty = Files.createDirectory(directory.resolve("empty"));
        assertThat(runReproduce(paper, "--dry-run").err())
                .containsOnlyOnce("brock200_1")
                .contains("--fetch");
        CommandResult fetched = runReproduce(paper, "--fetch", "--mirror", empty, "--instances", empty);
        assertThat(fetched.exitCode()).isOne();
        assertThat(fetched.err()).contains("1 graph could not be fetched");
        assertThat(directory.resolve("out")).doesNotExist();
        assertThat(runReproduce(paper).err()).containsOnlyOnce("brock200_1");
    }

    private JsonNode runAndReadRows(String paper, Object... options) throws IOException {
        return runAndReadVerdicts(paper, options).get("rows");
    }
}
