package org.cliquebench.instance.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationGraphTest {
    /** Stock B is twice A, C is negatively correlated with A, and D is positively correlated but lacks one price. */
    private static final String PRICES = """
            Date,A,B,C,D
            2024-01-01,10.5,21,9,5
            2024-01-02,11,22,8,5.3
            2024-01-03,10,20,9.5,4.9
            2024-01-04,12,24,7,6
            2024-01-05,11.5,23,7.5,
            2024-01-08,13,26,6,7
            """;

    @TempDir
    private Path directory;

    static Stream<String> listPriceTableVariants() {
        return Stream.of(
                PRICES,
                PRICES.replace(',', ';').replace('.', ','),
                "Closing prices,,,,\n\n" + PRICES + ",,,,\n",
                PRICES.replace(',', '\t'),
                PRICES.replaceAll("(?m)^[^,]*,", ""),
                shuffleRows(PRICES),
                shuffleRows(PRICES.replaceAll("2024-01-0(\\d)", "$1 Jan 2024")),
                shuffleRows(PRICES.replaceAll("2024-01-0(\\d)", "1$1/01/24")),
                shuffleRows(PRICES.replaceAll("2024-01-0(\\d)", "2024-01-02 0$1:30:00-05:00")),
                "," + PRICES.replaceAll("\n(2024-01-0(\\d))", "\n$2,$1"),
                PRICES.replace("Date,A,B,C,D", "Price,Close,Close,Close,Close\nTicker,A,B,C,D\nDate,,,,"),
                PRICES.replaceAll("(?m)^2.*", "$0,0,7")
                        .replace(
                                "Date,A,B,C,D",
                                "Ticker,A,B,C,D,A,B\nPrice,Adj Close,Adj Close,Adj Close,Adj Close,Volume,Close"));
    }

    private static String shuffleRows(String prices) {
        List<String> lines = prices.lines().toList();
        return Stream.of(0, 5, 3, 1, 2, 6, 4).map(lines::get).collect(joining("\n"));
    }

    @ParameterizedTest
    @MethodSource("listPriceTableVariants")
    void generateConnectsCorrelatedStocks(String prices) throws IOException {
        assertThat(runGenerate(prices, "0.9").out().lines())
                .containsExactly(
                        "c vertex 1 is A",
                        "c vertex 2 is B",
                        "c vertex 3 is C",
                        "c vertex 4 is D",
                        "p edge 4 3",
                        "e 1 2",
                        "e 1 4",
                        "e 2 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"1,100\"", "-11", "0", "$11"})
    void generateRejectsInvalidPriceWithLocation(String price) throws IOException {
        assertThat(runGenerate(PRICES.replace(",11,", "," + price + ","), "0.9").err())
                .contains("line 3, column 2");
    }

    @Test
    void generateRejectsTotalsRow() throws IOException {
        assertThat(runGenerate(PRICES + "Total,68,136,47,28\n", "0.9").err()).contains("line 8: a row of totals");
    }

    private CommandResult runGenerate(String prices, String threshold) throws IOException {
        return InProcessCli.runCommand(
                "instances",
                "generate",
                Files.writeString(directory.resolve("prices.csv"), prices),
                "--threshold",
                threshold);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01-02,2024-01-01,line 3: the day '2024-01-01' occurs twice",
        "2024-01-03,soon,line 4: 'soon' is not a date",
        "'Date,A,B,C,D','Date,Open,High,Low,Close',a column to each stock"
    })
    void generateRejectsInvalidTimeSeries(String from, String to, String message) throws IOException {
        assertThat(runGenerate(PRICES.replace(from, to), "0.9").err()).contains(message);
    }

    @Test
    void generateRejectsAmbiguousDateOrder() throws IOException {
        String ambiguous = PRICES.replaceAll("2024-01-0(\\d)", "1/$1/2024");

        assertThat(runGenerate(ambiguous, "0.9").exitCode()).isZero();
        assertThat(runGenerate(ambiguous.replace("1/8/", "2/1/"), "0.9").err()).contains("the day or the month first");
    }

    /** NumPy computes the expected edges, 1-3 and 1-4, from the same prices sorted by date. */
    @Test
    void generateSortsRowsChronologically() {
        assertThat(InProcessCli.runCommand(
                                "instances",
                                "generate",
                                "src/test/resources/checks/exports/prices-dates-sorted-as-text.csv",
                                "--threshold",
                                0.2)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("e ")))
                .containsExactly("e 1 3", "e 1 4");
    }
}
