package org.cliquebench.paper;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.Json;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ReproduceTest extends PaperFixture {
    /**
     * The solver {@code exact} finds a clique of size 4 on hamming6-4 in every run, and 16-4-5's weights are multiples
     * of 7.
     */
    private static final String PAPER = """
            paper: mine
            title: A <title>
            studies:
              - name: main
                assumed: {runs: Not given.}
                experiment: {instances: [%s], runs: %d, budget: {maxSteps: 200}, solvers: {solver: exact, parameters: {startMoves: 0}}}
                tables:
                  - {table: T, of: {solver: exact}, judge: {%s: printed}, %s columns: [instance, printed, size], rows: [[%s, %s, 4]]}
            """;

    /** With 0 generations, hga solves only hamming6-4. Two tables judge the same published value. */
    private static final String HEADLINES = """
            paper: mine
            title: Headlines
            headlines:
              - claim: It solves <all> graphs
                restsOn: {table: T, measure: percentSolved, says: {fails: "It solves {solved} of {graphs}, which is {ours}%, not {theirs}%."}}
              - {claim: Generations help, restsOn: {table: A, says: "{ours} against {theirs} for {rival}."}}
              - {claim: They always help, restsOn: C}
              - {claim: It is fast, untestable: No times.}
            studies:
              - name: main
                experiment: {instances: [keller5, hamming10-4, hamming6-4], runs: 12, solvers: {solver: hga, parameters: {population: 6, generations: [0, 30]}}}
                quick: {}
                tables:
                  - {table: T, note: "Ours is of {runs}.", of: &none {generations: 0}, judge: {percentSolved: p}, columns: [instance, p], rows: &all [["{hamming6-4,hamming10-4,keller5}", 100]]}
                  - {table: U, shownIn: T, of: *none, judge: {percentSolved: p}, columns: [instance, p], rows: *all}
                claims:
                  - {table: A, claim: more is better, of: {generations: 30}, against: *none}
                  - {table: B, claim: less is better, of: *none, against: {generations: 30}}
                  - {table: C, claim: more is better, of: {generations: 30}, against: *none, eachInstance: true}
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "best|hamming6-4|4|1||reproduced",
                "best|hamming6-4|3|1||better",
                "best|hamming6-4|5|1||impossible",
                "best|hamming6-4|known|1||reproduced",
                "best|16-4-5|320|1||impossible",
                "best|keller5|27|10||worse",
                "best|keller5|27|10|printedRuns: 200,|not-comparable",
                "best|brock200_1|21|1||skipped",
                "best|hamming6-4|4|1|notComparable: a substitute,|not-comparable",
                "optimum|hamming6-4|4|1||reproduced",
                "optimum|hamming6-4|3|1||impossible",
                "mean|hamming6-4|4.0|10||reproduced",
                "size|hamming6-4|4|1||reproduced",
                "size|hamming6-4|3|1||better",
                "size|hamming6-4|5|10||worse",
                "gap|hamming6-4|known|1||not-comparable",
                "percentOptimal|hamming6-4|75|20|printedRuns: 4,|not-comparable",
                "mean|hamming6-4|3.9|10||better",
                "mean|hamming6-4|3.9|2||not-comparable",
                "mean|hamming6-4|4.1|10||impossible",
                "mean|keller5|26.9|10||worse",
                "percentOptimal|hamming6-4|95|20|printedRuns: 20,|reproduced",
                "percentOptimal|hamming6-4|50|20|printedRuns: 20,|better",
                "percentOptimal|hamming6-4|99.91|20|printedRuns: 20,|impossible",
                "meanRatio|keller5|100.00|10||worse",
                "singleRun|hamming6-4|4|1||reproduced",
                "singleRun|keller5|27|40||worse",
                "singleRun|keller5|27|10||not-comparable",
                "averageWeight|hamming6-4|1.00|1||reproduced",
                "averageWeight|16-4-5|80.50|10||worse",
                "averageWeight|hamming6-4|1.50|1||impossible",
                "averageWeight|16-4-5|6.50|1||impossible",
                "percentSolved|\"{hamming6-4,keller5}\"|50|10||reproduced",
                "percentSolved|\"{hamming6-4,keller5}\"|92|10||worse"
            })
    void reproduceReturnsExpectedVerdictForEachMeasure(
            String measure, String instance, String printed, int runs, String extra, String verdict)
            throws IOException {
        assumeTrue(
                !verdict.equals("skipped")
                        || InstanceLibrary.createDefaultLibrary(List.of(), Diagnostics.NONE)
                                .isUnavailable(instance),
                instance + " is at hand");
        JsonNode row = runAndReadVerdicts(
                        PAPER.formatted(instance, runs, measure, requireNonNullElse(extra, ""), instance, printed))
                .at("/rows/0");
        assertThat(row.get("verdict").asString()).as(row.toString()).isEqualTo(verdict);
    }

    @Test
    void reproduceConfirmsTrueClaimsAndRefutesReversedClaims() throws IOException {
        JsonNode verdicts = runAndReadVerdicts("""
                paper: mine
                title: Claims
                studies:
                  - name: main
                    experiment:
                      instances: keller5
                      runs: 20
                      solvers: {solver: hga, parameters: {population: 10, generations: [0, 40], recordGenerations: [false, true]}}
                    claims:
                      - {table: A, claim: more is better, of: &long {generations: 40, recordGenerations: false}, against: {generations: 0}}
                      - {table: B, claim: less is better, of: {generations: 0, recordGenerations: false}, against: {generations: 40}}
                      - {table: C, claim: recording hurts, of: *long, against: {generations: 40}}
                      - {table: E, claim: best of all, of: *long, against: {generations: [0, 40]}}
                      - {table: F, claim: close, of: &short {generations: 0, recordGenerations: false}, against: {generations: 40}, margin: 1}
                      - {table: G, claim: not far, of: *short, against: {generations: 40}, margin: 50}
                      - {table: D, claim: recording does not help, of: *long, against: {generations: 40}, unbeaten: true}
                """);
        assertThat(verdicts.get("rows").findValuesAsString("verdict"))
                .containsExactly(
                        "reproduced", "worse", "not-comparable", "not-comparable", "worse", "reproduced", "reproduced");
        assertThat(verdicts.at("/rows/2/standing").asString()).isEqualTo("cannot tell");
    }

    @Test
    void reproduceRunsAndResumesDocumentedExample() throws IOException {
        String example = Files.readString(Path.of("docs/reproduce.md"))
                .split("```yaml\n")[1]
                .split("```")[0];
        JsonNode verdicts = runAndReadVerdicts(example);
        assertThat(verdicts.get("headlines").findValuesAsString("verdict")).containsExactly("holds", "fails");
        assertThat(verdicts.get("settings").toString())
                .contains(
                        "\"setting\":\"hga generations\",\"value\":\"20\",\"origin\":\"assumed\"",
                        "\"setting\":\"hga mutationRate\",\"value\":\"0.01\",\"origin\":\"paper\"");
        assertThat(runReproduce(example).err()).contains("120 stored, 0 to do");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "bset|hamming6-4|4|did you mean 'best'?",
                "best|hamming64|4|did you mean 'hamming6-4'?",
                "best|hamming6-4|four|line 8: printed must be a number"
            })
    void reproduceRejectsInvalidTableBeforeRunning(String measure, String instance, String printed, String message)
            throws IOException {
        assertThat(runReproduce(PAPER.formatted(
                                "hamming6-4, 16-4-5, keller5, brock200_1", 1, measure, "", instance, printed))
                        .err())
                .contains(message);
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @Test
    void reproduceWritesResultsToPageAndSummary() throws IOException {
        String paper = """
                paper: mine
                title: Wording
                studies:
                  - name: main
                    experiment: {instances: [hamming6-4, keller5], runs: 10, solvers: {solver: hga, parameters: {population: 4, generations: [0, 3]}}}
                    parameters: {table: P, caption: Settings, rows: [[Size, 40, population]]}
                    tables:
                      - {table: T, of: {generations: 0}, judge: {percentSolved: printed}, columns: [instance, printed], rows: [["{hamming6-4,keller5}", 50]]}
                      - {table: U, of: {generations: 0}, judge: {optimum: printed}, columns: [instance, printed], rows: [[hamming6-4, 3]]}
                    claims:
                      - {table: C, claim: close, instances: "hamming*", of: {generations: 0}, against: {generations: 3}, margin: 2}
                """;

        CommandResult finished = runReproduce(paper);

        JsonNode rows = Json.MAPPER
                .readTree(directory.resolve("out/mine/verdicts.json").toFile())
                .get("rows");
        assertThat(rows.at("/0/measured").asDouble()).as(finished.err()).isEqualTo(50);
        assertThat(rows.at("/1/reason").asString()).contains("the proven optimum is 4");
        assertThat(rows.at("/2/instance").asString()).isEqualTo("hamming6-4");
        assertThat(rows.at("/2/reason").asString()).contains("2 points");
        assertThat(finished.out()).doesNotContainPattern("\\bon 0\\b");
        assertThat(directory.resolve("out/mine/report.html"))
                .content()
                .contains("P: Settings", "population 4", "href=\"#s0\"", "Marks: ");
        assertThat(runReproduce(paper.replace("40, population", "40")).err()).contains("the row must have a header");
        assertThat(runReproduce(paper.replace("columns: [instance, printed]", "columns: [graph, printed]"))
                        .err())
                .contains("'instance'");
    }

    @Test
    void reproduceListsHeadlinesFirstAndCountsEachValueOnce() throws IOException {
        String printed = runReproduce(HEADLINES).out();

        JsonNode headlines = Json.MAPPER
                .readTree(directory.resolve("out/verdicts.json").toFile())
                .get("headlines");
        assertThat(headlines.findValuesAsString("verdict"))
                .containsExactly("fails", "holds", "partly holds", "cannot be tested");
        assertThat(headlines.findValuesAsString("because"))
                .startsWith("It solves 1 of 3, which is 33.3%, not 100%.")
                .endsWith("C: the runs uphold 2 of 3 rows, and refute 0.", "No times.");
        assertThat(headlines.at("/1/because").asString()).matches("\\d+\\.\\d against \\d+\\.\\d for generations=0\\.");
        List<String> order = List.of("It solves 1 of 3", "No times.", "Printed numbers: 0 of 1 reproduced");
        assertThat(printed)
                .containsSubsequence(order)
                .contains("Comparisons tested: 1 upheld, 1 partly upheld, 1 refuted.");
        for (String page : List.of("index.html", "index.md", "mine/report.html", "mine/verdicts.md")) {
            assertThat(directory.resolve("out").resolve(page))
                    .content()
                    .containsSubsequence(order)
                    .doesNotContain("<all>");
        }
        assertThat(directory.resolve("out/index.md")).content().contains("(<mine/verdicts.md>)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "runs: 10|10|cannot tell,cannot tell,reproduced,cannot tell",
                "instances: keller5|12|skipped,skipped,reproduced,cannot tell",
                "budget: {maxSteps: 60}|12|cannot tell,cannot tell,cannot tell,cannot tell",
                "runs: 12|12|worse,worse,reproduced,worse"
            })
    void reproduceQuickOmitsVerdictsThatNeedFullProtocol(String quick, int runs, String standings) throws IOException {
        JsonNode verdicts = runAndReadVerdicts(HEADLINES.replace("quick: {", "quick: {" + quick), "--quick");

        assertThat(verdicts.get("rows").findValuesAsString("standing")).startsWith(standings.split(","));
        assertThat(directory.resolve("out/mine-quick/verdicts.md"))
                .content()
                .contains("This is a sample, with " + runs + " runs", "Ours is of " + runs + " runs.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "restsOn: C|restsOn: Z|unknown table",
                "{solved}|{solvde}|did you mean 'solved'?",
                "says: {fails|says: {fials|did you mean 'fails'?",
                "measure: percentSolved|measure: mean|unknown measure of this table"
            })
    void reproduceRejectsInvalidHeadlineBeforeRunning(String validText, String invalidText, String message)
            throws IOException {
        assertThat(runReproduce(HEADLINES.replace(validText, invalidText)).err())
                .contains("line ", message);
        assertThat(directory.resolve("out")).doesNotExist();
    }
}
