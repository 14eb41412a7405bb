package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.report.table.LatexTableFormatter;
import org.cliquebench.report.table.Table;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.HeadlessBrowser;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Tests that a report escapes names that would otherwise be interpreted as markup, a formula or a command. */
class UserTextEscapingIT {
    private static final String CAPTION = "] 5% & #1 $x_2^3$ \\end{table*} } { ~ \"a\" \n\n ± ≤ † – “σ” … §";
    private static final String EXPERIMENT = """
            name: a & <i>
            instances:
              - {graph: keller4, name: "<b>x</b>"}
              - {graph: MANN_a9, name: "=1+1"}
              - {graph: "it's $HOME.clq", name: "[a_b&c%] \\\\ {σ} 中 é"}
            runs: 4
            budget: {maxSteps: 30}
            solvers:
              - {solver: gem, label: "</script><b>x</b> ${name}"}
              - {solver: hga, label: "a_b&c% | *,\\"", parameters: {population: [4, 8]}}
            """;

    @TempDir
    private static Path directory;

    private static Path results;

    @BeforeAll
    static void writeReport() throws IOException {
        results = directory.resolve("out");
        GraphFiles.writeGraph(TestGraphs.createRandomGraph(30, 0.5, 1), directory.resolve("it's $HOME.clq"));
        assertThat(InProcessCli.runSweep(results, EXPERIMENT).exitCode()).isZero();
        assertThat(InProcessCli.runCommand("report", results, "--caption", CAPTION, "--latex-label", "tab:a_b")
                        .exitCode())
                .isZero();
    }

    @Test
    void reportEscapesFormulasInCsv() {
        for (String file : List.of("runs.csv", "tables/summary.csv")) {
            assertThat(results.resolve(file))
                    .content(UTF_8)
                    .contains("\n'=1+1,", "\n<b>x</b>,", "\"a_b&c% | *,\"\" population=4\"")
                    .doesNotContain("\n=");
        }
    }

    @Test
    void reportEscapesUserTextInMarkdown() {
        assertThat(results.resolve("tables/summary.md"))
                .content(UTF_8)
                .contains("| \\<b\\>x\\</b\\> | a\\_b\\&c% \\| \\*,", "| **");
    }

    @Test
    void reportLatexCompilesWithSpecialCharacters() throws Exception {
        Table paged = new Table().addTextColumn("Every character").addNumberColumn("Number");
        IntStream.range(0, 0x400)
                .forEach(character -> paged.addRow(Character.toString(character).repeat(2), -1.5));
        Files.writeString(results.resolve("tables/paged.tex"), LatexTableFormatter.formatTable(paged));
        String inputs = Stream.of(
                        requireNonNull(results.resolve("tables").toFile().list()))
                .filter(name -> name.endsWith(".tex"))
                .map(name -> "\\input{tables/" + name + "}\n\n")
                .collect(joining());
        Files.writeString(
                results.resolve("paper.tex"),
                "\\documentclass{article}\\usepackage{booktabs,longtable,graphicx}\\begin{document}" + inputs
                        + "\\begin{table*}\\input{tables/paper}\\end{table*}\\end{document}");
        assertThat(results.resolve("tables/summary.tex"))
                .content(UTF_8)
                .contains("\\textless{}b\\textgreater{}x", "a\\_b\\&c\\%", "\\textbf{", "$\\sigma$");
        CommandResult latex = CommandResult.of(new ProcessBuilder(
                        ExternalDependencies.requireTool("pdflatex").toString(),
                        "-halt-on-error",
                        "-interaction=nonstopmode",
                        "paper.tex")
                .directory(results.toFile()));
        assertThat(latex.exitCode()).as(latex.out()).isZero();
    }

    @Test
    void reportPageEscapesUserTextAndSendsNoNetworkRequest() {
        ChromeDriver browser = HeadlessBrowser.openBrowser();
        try {
            browser.get(results.resolve("report.html").toUri().toString());
            assertThat(browser.findElements(By.cssSelector("b, i"))).isEmpty();
            assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo("a & <i>");
            assertThat(browser.findElements(By.cssSelector("figure svg"))).hasSizeGreaterThan(3);

            WebElement table = browser.findElement(By.cssSelector("#summary table"));
            assertThat(getColumnTexts(table, 2)).contains("</script><b>x</b> ${name}");
            WebElement mean = table.findElement(By.xpath(".//button[.='Mean']"));
            mean.click();
            assertThat(getColumnTexts(table, 6).stream().map(Double::valueOf).toList())
                    .hasSize(9)
                    .isSorted();
            mean.click();
            assertThat(getColumnTexts(table, 6).stream().map(Double::valueOf).toList())
                    .isSortedAccordingTo(Comparator.reverseOrder());

            browser.findElement(By.cssSelector("#replay-instance option:nth-child(3)"))
                    .click();
            assertThat(browser.findElement(By.id("replay-command")).getText())
                    .contains("it'\\''s $HOME.clq' --problem clique", "--max-steps 30");

            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
            assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                            .map(LogEntry::getMessage)
                            .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
                    .isNotEmpty()
                    .noneMatch(event -> Pattern.compile("\"url\":\"(?!data:|file:[^\"]*report.html)")
                            .matcher(event)
                            .find());
        } finally {
            browser.quit();
        }
    }

    private static List<String> getColumnTexts(WebElement table, int number) {
        return table.findElements(By.cssSelector("td:nth-child(" + number + ")")).stream()
                .map(WebElement::getText)
                .toList();
    }
}
