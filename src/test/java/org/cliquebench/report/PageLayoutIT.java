package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.report.plot.TextRenderer;
import org.cliquebench.report.table.Table;
import org.cliquebench.testing.HeadlessBrowser;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;

/** Tests the page layout in a viewport of {@link #WIDTH} by {@link #HEIGHT} pixels. */
class PageLayoutIT {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;

    @TempDir
    private static Path directory;

    private static ChromeDriver browser;

    /**
     * Writes a report with 12 long labels, 7-digit values, 1 failed run and 1 missing run. In 8 of the 12
     * configurations, the time to best is 0.
     */
    @BeforeAll
    static void writeReport() {
        assumeTrue(TextRenderer.hasFonts(), "no font is installed");
        browser = HeadlessBrowser.openBrowser();
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", WIDTH, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
        SyntheticRuns runs = new SyntheticRuns(ProblemKind.CLIQUE);
        Random random = new Random(1);
        for (int graph = 0; graph < 4; graph++) {
            for (int configurationIndex = 0; configurationIndex < 12; configurationIndex++) {
                long minValue = 9_000_000 - 50_000L * configurationIndex;
                long[] values = random.longs(graph + configurationIndex == 0 ? 5 : 6, minValue, minValue + 200_000)
                        .toArray();
                if (graph == 1 && configurationIndex == 1) {
                    values[0] = SyntheticRuns.FAILED_RUN;
                }
                runs.withSecondsPerRepetition(configurationIndex < 8 ? 0 : 1)
                        .addCell(
                                "a-graph-with-quite-a-long-name-" + graph,
                                10_000_000L,
                                Map.of(
                                        "populationSize",
                                        1000 + configurationIndex / 4,
                                        "tournamentSize",
                                        100 + configurationIndex % 4),
                                values);
            }
        }
        runs.writeAndReadResults(directory.resolve("new"));
        InProcessCli.runCommand("report", directory.resolve("new"));
    }

    @AfterAll
    static void quitBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void reportPageHeaderFitsViewportWithTwelveConfigurations() {
        openPage("new/report.html");

        assertThat(getTexts("header .flag")).containsExactly("Incomplete: 1 run still to do", "1 run failed");
        assertThat(getTexts("#answer li")).hasSizeBetween(1, 3);
        assertThat(getTexts("#leaders td:first-child"))
                .hasSize(10)
                .noneMatch(label -> label.contains("populationSize"));
        assertThat(getTexts("#leaders .note").get(0)).startsWith("Key: ").contains("populationSize");
        assertThat(getTexts("header figure > svg")).hasSize(1);
        assertThat(browser.findElement(By.tagName("nav")).getRect().getY()).isLessThan(HEIGHT);
    }

    @Test
    void reportPageSplitsWideTableAndRepeatsKeyColumns() {
        openPage("new/report.html");

        assertNoOverflow();
        assertThat(getTexts("#paper thead tr:last-child th:first-child"))
                .hasSizeGreaterThan(1)
                .containsOnly("Graph");
        assertThat(getTexts("#paper th.group[data-group]")).hasSize(8).doesNotHaveDuplicates();
    }

    @Test
    void reportPageFilterMatchesFullLabelAndHidesEmptyTables() {
        openPage("new/report.html");
        browser.executeScript("document.querySelectorAll('details').forEach(element => element.open = true)");

        for (String option : List.of("populationSize option[value='1000']", "tournamentSize option[value='100']")) {
            browser.findElement(By.cssSelector("#filter-parameter-" + option)).click();
        }

        assertThat(getTexts("#summary tbody tr:not(.filtered)")).hasSize(4);
        assertThat(browser.findElements(By.cssSelector("#paper table")))
                .filteredOn(table -> table.isDisplayed())
                .hasSize(1);
    }

    @Test
    void compareHistoryAndReproducePagesDoNotOverflowViewport() throws IOException {
        InProcessCli.runCommand("compare", directory.resolve("new"), directory.resolve("new"));
        Path history = Files.createDirectory(directory.resolve("history"));
        for (String release : List.of("783d3aa", "2b88f44")) {
            Files.copy(
                    Path.of("src/test/resources/released", release, "snapshot.json"),
                    history.resolve(release + ".json"));
        }
        InProcessCli.runCommand("history", history);
        InProcessCli.runCommand(
                "reproduce", "els", "--quick", "--no-plots", "--warm-up", "0s", "--out", directory.resolve("papers"));

        for (String page :
                List.of("new/comparison/compare.html", "history/history.html", "papers/els-quick/report.html")) {
            openPage(page);
            assertNoOverflow();
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        }
    }

    @Test
    void toHtmlPageKeepsAllEntriesWithoutOverflowForRandomTables() throws IOException {
        ReportDocument page = new ReportDocument();
        Random random = new Random(2);
        int entries = 0;
        for (int i = 0; i < 60; i++) {
            Table table = new Table().addTextColumn("Graph");
            Object[] row = new Object[2 + random.nextInt(40)];
            row[0] = "name";
            for (int column = 1; column < row.length; column++) {
                if (i % 2 == 0 && (column == 1 || random.nextInt(1 + i) == 0)) {
                    table.startColumnGroup("W".repeat(random.nextInt(60)) + column);
                }
                if (column == 1 || random.nextBoolean()) {
                    table.addNumberColumn("Success %");
                    row[column] = Table.withMark(Table.withBoldIf(true, random.nextLong() >> random.nextInt(64)), "+");
                } else {
                    table.addTextColumn("Reason");
                    row[column] = List.of("MANN_a", "word ", "gnp-0.9", "x=")
                            .get(random.nextInt(4))
                            .repeat(1 + random.nextInt(8));
                }
            }
            table.addRow(row);
            page.addTable(table);
            entries += row.length - 1;
        }
        Files.writeString(directory.resolve("shapes.html"), page.toHtmlPage("shapes"));
        openPage("shapes.html");

        assertNoOverflow();
        assertThat(getTexts("td + td")).hasSize(entries);
    }

    @Test
    void reportPageChartUsesDistinctStylesAndOmitsZeroTimeForEachFilter() {
        openPage("new/report.html");

        for (String filter : List.of("", "1000", "1002")) {
            browser.findElement(By.cssSelector("#filter-parameter-populationSize option[value='" + filter + "']"))
                    .click();
            for (String attribute : List.of("stroke", "stroke-dasharray")) {
                assertThat(browser.findElements(By.cssSelector("#chart polyline[stroke-dasharray]")))
                        .extracting(line -> line.getDomAttribute(attribute))
                        .hasSizeGreaterThan(3)
                        .doesNotHaveDuplicates();
            }
            assertThat(getTexts("#chart text[text-anchor=middle]"))
                    .filteredOn(text -> Character.isDigit(text.charAt(0)))
                    .isNotEmpty()
                    .allMatch(tick -> Double.parseDouble(tick) >= 0.1);
        }
    }

    private static void assertNoOverflow() {
        assertThat(getTexts("table")).isNotEmpty();
        assertThat((List<?>) browser.executeScript("""
                        document.querySelectorAll("details").forEach(element => element.open = true);
                        return [...document.querySelectorAll("html, .scroll")]
                            .filter(element => element.scrollWidth > element.clientWidth)
                            .map(element => element.scrollWidth + " pixels: " + element.innerText.slice(0, 200));""")).isEmpty();
    }

    private static void openPage(String page) {
        browser.get(directory.resolve(page).toUri().toString());
    }

    private static List<String> getTexts(String selector) {
        return ((List<?>) browser.executeScript(
                        "return [...document.querySelectorAll(arguments[0])].map(element => element.textContent)",
                        selector))
                .stream().map(String::valueOf).toList();
    }
}
