package org.cliquebench.paper.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.paper.judge.CalibrationFit;
import org.cliquebench.report.GeneratedFileWriter;
import org.cliquebench.report.ReportDocument;
import org.cliquebench.report.ReportWriter;
import org.cliquebench.report.table.CsvFormatter;
import org.cliquebench.report.table.LatexTableFormatter;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TableBuilder;
import org.cliquebench.util.NumberFormatter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Writes a paper's verdicts as HTML, Markdown and table files, and the index of all papers. */
public final class PaperPageWriter {
    public static final String PAGE = "report.html";
    public static final String INDEX = "index.html";
    private static final String MARKDOWN = "verdicts.md";
    private static final String INDEX_TITLE = "What holds in the papers";
    private static final String STYLE = "marks.css";

    private PaperPageWriter() {}

    /** {@code studies} holds the directory names of the studies that were run. */
    public static void writePages(
            Path directory, VerdictsFile verdicts, List<PaperSection> sections, List<String> studies) {
        PaperSummary summary = verdicts.summaries().get(0);
        String title = summary.title() + (verdicts.quick() ? " (a sample)" : "");
        ReportDocument page =
                new ReportDocument().addStyleSheet(PaperPageWriter.class, STYLE).addTitle(summary.title());
        summary.caveats().forEach(page::addEmphasizedParagraph);
        if (summary.headlines().isEmpty()) {
            page.addEmphasizedList(summary.sentences());
        } else {
            page.addParagraph("What the paper claims, with its main claim first, and what our runs show.")
                    .addVerdictItems(summary.headlines().stream()
                            .map(headline -> createVerdictItem(
                                    headline.verdict().toString(), headline.claim(), headline.because()))
                            .toList())
                    .addSection("summary", "In numbers")
                    .addList(summary.sentences());
        }
        page.addTableOfContents(new ReportDocument.Link("../" + INDEX, "All papers"));
        for (int i = 0; i < sections.size(); i++) {
            PaperSection section = sections.get(i);
            page.addSection("s" + i, section.name, section.formatTitle());
            section.createTables(true).values().forEach(page::addTable);
            page.addFigures(section.figures);
        }
        page.addSection("method", "How it was judged");
        createAppendices(verdicts)
                .forEach((appendixTitle, table) ->
                        page.addCollapsibleTable(appendixTitle.toLowerCase(Locale.ROOT), appendixTitle, table, false));
        page.addLinkSentence(
                "The directory 'tables' has each table as Markdown, CSV and LaTeX. Each study has a report of its runs:",
                studies.stream().map(PaperPageWriter::createStudyLink).toList());
        OutputFile.writeFile(directory.resolve(PAGE), page.toHtmlPage(title));
        OutputFile.writeFile(directory.resolve(MARKDOWN), page.toMarkdown());
        OutputFile.writeFile(directory.resolve("verdicts.csv"), CsvFormatter.formatTable(verdicts.createRowTable()));
        OutputFile.writeFile(
                directory.resolve("verdicts.tex"), LatexTableFormatter.formatTable(verdicts.createRowTable()));
        GeneratedFileWriter.replaceFiles(directory.resolve("tables"), formatTableFiles(sections));
    }

    /**
     * Lists every paper that has a page under {@code root}, including those of earlier invocations. The Markdown index
     * is committed, so it omits quick runs, and includes the committed verdicts, which have no HTML.
     */
    public static void writeIndex(Path root) {
        OutputFile.writeFile(
                root.resolve(INDEX),
                createIndex(listPaperDirectories(PAGE, root)).toHtmlPage(INDEX_TITLE));
        List<File> fullRunDirectories = listPaperDirectories(MARKDOWN, root).stream()
                .filter(directory -> !directory.getName().endsWith("-quick"))
                .toList();
        if (!fullRunDirectories.isEmpty()) {
            OutputFile.writeFile(
                    root.resolve("index.md"), createIndex(fullRunDirectories).toMarkdown());
        }
    }

    private static List<File> listPaperDirectories(String page, Path root) {
        File[] directories = root.toFile()
                .listFiles(directory ->
                        new File(directory, page).isFile() && new File(directory, VerdictsFile.FILE_NAME).isFile());
        return Stream.of(requireNonNullElse(directories, new File[0])).sorted().toList();
    }

    private static ReportDocument createIndex(List<File> directories) {
        ReportDocument index = new ReportDocument()
                .addStyleSheet(PaperPageWriter.class, STYLE)
                .addTitle(INDEX_TITLE)
                .addParagraph(
                        "Each paper's algorithm was run again. Here is what the paper claims, with its main claim first, and what the runs show.");
        directories.forEach(directory -> addEntry(index, directory));
        return index;
    }

    /** Adds the paper in {@code directory} to {@code index}. A verdicts.json of an earlier release has no headlines. */
    private static void addEntry(ReportDocument index, File directory) {
        JsonNode verdicts;
        try {
            verdicts = Json.MAPPER.readTree(new File(directory, VerdictsFile.FILE_NAME));
        } catch (JacksonException e) {
            verdicts = MissingNode.getInstance();
        }
        JsonNode summary = verdicts.at("/summaries/0");
        String name = directory.getName();
        String title = summary.path("title").asString("Its verdicts cannot be read; reproduce it again.");
        index.addSection(new ReportDocument.Link(name + "/" + PAGE, name + ": " + title), name + "/" + MARKDOWN);
        summary.path("caveats").forEach(caveat -> index.addEmphasizedParagraph(caveat.asString()));
        List<ReportDocument.VerdictItem> headlines = verdicts.path("headlines")
                .valueStream()
                .map(headline -> createVerdictItem(
                        headline.path("verdict").asString(),
                        headline.path("claim").asString(),
                        headline.path("because").asString()))
                .toList();
        List<String> counts =
                summary.path("sentences").valueStream().map(JsonNode::asString).toList();
        if (headlines.isEmpty()) {
            index.addList(counts);
        } else {
            index.addVerdictItems(headlines);
            counts.stream().findFirst().ifPresent(index::addParagraph);
        }
    }

    private static ReportDocument.VerdictItem createVerdictItem(String verdict, String claim, String evidence) {
        return new ReportDocument.VerdictItem(StringUtils.capitalize(verdict), claim, evidence);
    }

    private static ReportDocument.Link createStudyLink(String directory) {
        return new ReportDocument.Link(directory + "/" + PAGE, directory);
    }

    private static Map<String, Table> createAppendices(VerdictsFile verdicts) {
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put(
                "Counts",
                verdicts.createCountTable().addNote("A number that is judged in two ways has a verdict for each."));
        if (!verdicts.fits().isEmpty()) {
            Table fits = new TableBuilder<>(verdicts.fits())
                    .addTextColumn("Table", CalibrationFit::table)
                    .addTextColumn("Measure", CalibrationFit::measure)
                    .addTextColumn("Rows", CalibrationFit::rows)
                    .addNumberColumn("Graphs", CalibrationFit::count)
                    .addNumberColumn(
                            "Mean error %",
                            CalibrationFit::meanErrorPercent, error -> NumberFormatter.formatFixedPoint(error, 2))
                    .build();
            tables.put("Fit", fits.addNote("No assumption was chosen on the graphs that are held out."));
        }
        tables.put("Rows", verdicts.createRowTable());
        tables.put("Settings", verdicts.createSettingsTable());
        return tables;
    }

    private static Map<String, byte[]> formatTableFiles(List<PaperSection> sections) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (PaperSection section : sections) {
            String stem = StringUtils.left(section.name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"), 60);
            while (files.containsKey(stem + ".md")) {
                stem += "_";
            }
            String name = stem;
            section.createTables(true)
                    .forEach((suffix, table) -> files.putAll(ReportWriter.formatTableFiles(name + suffix, table)));
            section.createTables(false)
                    .forEach((suffix, table) -> files.put(
                            name + suffix + ".csv",
                            CsvFormatter.formatTable(table).getBytes(UTF_8)));
        }
        return files;
    }
}
