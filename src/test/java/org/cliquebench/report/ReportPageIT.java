package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.report.plot.TextRenderer;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.HeadlessBrowser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Tests the filters and pointer events of report.html, and the LaTeX table and figures in a two-column article. */
class ReportPageIT {
    @TempDir
    private static Path directory;

    private static Path results;

    @BeforeAll
    static void writeReport() throws IOException {
        assumeTrue(TextRenderer.hasFonts(), "no font is installed");
        results = directory.resolve("out");
        InProcessCli.runSweep(results, """
                {instances: ["gnp-120-0.8-{1..6}", "hamming{6,8}-*", "c-fat*", "johnson8-*", keller4], weights: mod200, runs: 10, budget: {maxSteps: 150},
                 solvers: [gem, tabu, {solver: hga, parameters: {population: [4, 100], mutationRate: 0.2}}]}""");
        assertThat(InProcessCli.runCommand("report", results).exitCode()).isZero();
    }

    @Test
    void reportPageFiltersOnSelectionAndHighlightsSeriesOnClick() {
        ChromeDriver browser = HeadlessBrowser.openBrowser();
        try {
            browser.get(results.resolve("report.html").toUri().toString());
            browser.findElement(By.cssSelector("#summary summary")).click();
            assertThat(countVisibleElements(browser, "#summary tbody tr")).isEqualTo(80);
            selectFilterValue(browser, "graph", "gnp-120-0.8-2");
            assertThat(countVisibleElements(browser, "#summary tbody tr")).isEqualTo(4);
            selectFilterValue(browser, "solver", "hga");
            assertThat(countVisibleElements(browser, "#chart polyline")).isEqualTo(2);

            WebElement line = browser.findElement(By.cssSelector("#chart [data-series='hga population=4']"));
            List<?> end = (List<?>) browser.executeScript("""
                    const line = arguments[0];
                    line.ownerSVGElement.scrollIntoView({block: "center"});
                    const point = line.points[line.points.length - 2].matrixTransform(line.getScreenCTM());
                    return [Math.round(point.x), Math.round(point.y)];""", line);
            new Actions(browser)
                    .moveToLocation(((Number) end.get(0)).intValue(), ((Number) end.get(1)).intValue())
                    .perform();
            assertThat(browser.findElement(By.id("tip")).getText()).isEqualTo("hga population=4");
            new Actions(browser).click().perform();
            assertThat(line.getCssValue("opacity")).isEqualTo("1");
            assertThat(browser.findElements(By.cssSelector("figure [data-series='hga population=100']")))
                    .hasSizeGreaterThan(10)
                    .first()
                    .matches(other -> other.getCssValue("opacity").equals("0.06"));

            selectFilterValue(browser, "parameter-population", "100");
            assertThat(countVisibleElements(browser, "#summary tbody tr")).isEqualTo(1);
            browser.findElement(By.cssSelector("#paper summary")).click();
            assertThat(countVisibleElements(browser, "#paper th.group[data-group]"))
                    .isEqualTo(1);
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        } finally {
            browser.quit();
        }
    }

    @Test
    void reportLatexCompilesWithoutOverflowInTwoColumnArticle() throws Exception {
        Files.writeString(results.resolve("article.tex"), """
                \\documentclass[twocolumn]{article}\\usepackage{booktabs,graphicx}\\begin{document}
                \\input{tables/paper}
                \\begin{table*}\\caption{In a float of the author's}\\input{tables/paper}\\end{table*}
                \\begin{table}\\caption{Ranks}\\input{tables/ranking}\\end{table}
                \\begin{figure}\\includegraphics{plots/scatter}\\end{figure}
                \\begin{figure}\\includegraphics{plots/targets-reached}\\end{figure}
                \\begin{figure*}\\includegraphics{plots/convergence}\\end{figure*}
                Text.\\end{document}""");
        CommandResult latex = CommandResult.of(new ProcessBuilder(
                        ExternalDependencies.requireTool("pdflatex").toString(),
                        "-halt-on-error",
                        "-interaction=nonstopmode",
                        "article.tex")
                .directory(results.toFile()));
        assertThat(latex.exitCode()).as(latex.out()).isZero();
        assertThat(latex.out()).doesNotContain("Overfull", "too large");
    }

    private static void selectFilterValue(ChromeDriver browser, String filter, String value) {
        browser.findElement(By.cssSelector("#filter-" + filter + " option[value='" + value + "']"))
                .click();
    }

    private static long countVisibleElements(ChromeDriver browser, String selector) {
        return (Long) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(each => each.checkVisibility()).length",
                selector);
    }
}
