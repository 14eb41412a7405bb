package org.cliquebench.results;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cliquebench.base.InputException;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedReaderTest {
    @TempDir
    private static Path sweeps;

    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    /** The optima of keller4 are proven: a clique of 11, and a cover of its complement with 160. */
    @BeforeAll
    static void runSweeps() throws IOException {
        String experiment = "{instances: [keller4], problem: %s, runs: 1, budget: {maxSteps: 5}, solvers: [tabu]}";
        InProcessCli.runSweep(sweeps.resolve("clique"), experiment.formatted("clique"));
        InProcessCli.runSweep(sweeps.resolve("cover"), experiment.formatted("vertex-cover, complement: true"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time|<0.01|time <0.01|",
                "Time (s)|> 3600 s|time >3600|",
                "seconds|<= 0,5|time ≤0.5|",
                "best;mean|-;n/a|''|",
                "success|100%|success 100|",
                "success|18/20|success 90|",
                "best|11*|best 11*|",
                "mean|10.1 (0.4)|mean 10.1, sd 0.4|read as its standard deviation",
                "mean|10,1±0,4†|mean 10.1†, sd 0.4|read as its standard deviation",
                "Mean ± SD|10.1 +/- 0.4|mean 10.1, sd 0.4|",
                "Best (Avg)|11 (10.5)|best 11, mean 10.5|",
                "mean（sd）|10.1（0.4）|mean 10.1, sd 0.4|",
                "Best (Avg)|11 (-)|best 11|",
                "best|11 (20)|best 11|the value after a best is ignored",
                "mean;sd|10.1 (7);0.4|mean 10.1, sd 0.4|the value after a mean is ignored",
                "best;time (sd)|11;3 (1)|best 11|time (sd)' is ignored",
                "best;steps|11;many|best 11|steps must be a number"
            })
    void parseReturnsValuesForPublishedNotations(String header, String cells, String expectedValues, String warning)
            throws IOException {
        assertThat(readRow("clique", header, cells).printed().entrySet().stream()
                        .map(cell -> cell.getKey() + " " + cell.getValue()
                                + cell.getValue().mark())
                        .collect(joining(", ")))
                .isEqualTo(expectedValues);
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time|<e|line 2: time must be a number, a bound such as <0.01, or - for none, not '<e'",
                "time|>3,600|is ambiguous",
                "success|21/20|from 0 to 100",
                "mean|10 (x)|line 2: sd must be a number",
                "best|1¹|best must be a number",
                "best|11%|best must be a number",
                "time;seconds|1;1|line 1: two columns give the time"
            })
    void parseRejectsInvalidCell(String header, String cells, String message) {
        assertThatThrownBy(() -> readRow("clique", header, cells))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "clique,12,above",
        "clique,11,",
        "clique,>11,above",
        "clique,>=11,",
        "clique,>=12,above",
        "clique,<13,",
        "cover,159,below",
        "cover,160,",
        "cover,161,",
        "cover,<160,below",
        "cover,>100,"
    })
    void parseWarnsIfValueIsBetterThanProvenOptimum(String sweep, String best, String side) throws IOException {
        readRow(sweep, "best;time", best + ";500");
        assertThat(warnings)
                .hasSize(side == null ? 0 : 1)
                .allMatch(text -> text.contains("line 2: ") && text.contains(side + " the proven optimum"));
    }

    @Test
    void parseAcceptsValueBetterThanUnprovenBestKnown() throws IOException {
        SweepResults results = new SyntheticRuns(ProblemKind.CLIQUE)
                .addCell("g", 10L, Map.of(), 9)
                .writeAndReadResults(directory);
        assertThat(readRow(results, "best", "11").best()).isEqualByComparingTo("11");
        assertThat(warnings).isEmpty();
    }

    @Test
    void parseWarnsOfEmptyTable() throws IOException {
        SweepResults results = ResultsReader.readResults(List.of(sweeps.resolve("clique")), false, warnings::add);
        assertThat(PublishedResult.parse("a.csv", "graph,best\n", results, warnings::add))
                .isEmpty();
        assertThat(warnings).singleElement().asString().contains("no results");
    }

    private PublishedResult readRow(String sweep, String header, String cells) throws IOException {
        return readRow(ResultsReader.readResults(List.of(sweeps.resolve(sweep)), false, warnings::add), header, cells);
    }

    private PublishedResult readRow(SweepResults results, String header, String cells) throws IOException {
        String text = "graph;" + header + "\n" + results.tasks().get(0).getName() + ";" + cells + "\n";
        return PublishedResult.parse("table.csv", text, results, warnings::add).get(0);
    }
}
