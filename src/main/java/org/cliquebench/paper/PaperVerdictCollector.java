package org.cliquebench.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cliquebench.io.InputFile;
import org.cliquebench.paper.file.Claim;
import org.cliquebench.paper.file.Paper;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.Study;
import org.cliquebench.paper.judge.CalibrationFit;
import org.cliquebench.paper.judge.ClaimEvaluator;
import org.cliquebench.paper.judge.HeadlineEvaluator;
import org.cliquebench.paper.judge.QuickProtocol;
import org.cliquebench.paper.judge.StudyReplications;
import org.cliquebench.paper.judge.TableEvaluator;
import org.cliquebench.paper.judge.VerdictRow;
import org.cliquebench.paper.page.PaperSection;
import org.cliquebench.paper.page.PaperSummary;
import org.cliquebench.paper.run.ProtocolSetting;
import org.cliquebench.paper.run.StudyRun;
import org.cliquebench.report.ReportWriter;
import org.cliquebench.report.plot.EstimateLinePlot;
import org.cliquebench.report.plot.RenderedFigure;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Collects a paper's verdicts study by study, and groups them into the sections of its page. */
final class PaperVerdictCollector {
    final List<VerdictRow> rows = new ArrayList<>();
    final List<ProtocolSetting> settings = new ArrayList<>();
    final List<CalibrationFit> fits = new ArrayList<>();
    private final String paper;
    private final Map<String, PaperSection> sections = new LinkedHashMap<>();
    private final List<PendingFigure> pendingFigures = new ArrayList<>();

    /**
     * The first verdict on each published value, since a file may judge one value under several weight schemes or
     * measures.
     */
    private final Map<PublishedCell, VerdictRow> verdictsByCell = new LinkedHashMap<>();

    private final List<List<VerdictRow>> claims = new ArrayList<>();
    private final IntSummaryStatistics sampledRuns = new IntSummaryStatistics();

    private record PublishedCell(String sectionName, List<String> row, int column) {}

    private record PendingFigure(EstimateLinePlot curves, PaperSection section) {}

    PaperVerdictCollector(String paper) {
        this.paper = paper;
    }

    void addStudy(StudyRun run, StudyReplications replications) {
        QuickProtocol sample = new QuickProtocol(run.protocol.quick() ? run.study.findQuickOverrides() : Set.of());
        if (run.protocol.quick()) {
            sampledRuns.accept(run.plan.runs());
        }
        settings.addAll(ProtocolSetting.of(paper, run));
        run.study
                .parameters()
                .ifPresent(parameters -> getSection(parameters.name()).addTable(parameters, run.plan));
        for (PaperTableSpec table : run.study.tables()) {
            List<VerdictRow> judged = recordVerdicts(
                    table,
                    replications.computeVerdicts(results ->
                            sample.downgradeVerdicts(new TableEvaluator(paper, table, results).computeVerdicts())));
            TableEvaluator judge = new TableEvaluator(paper, table, replications.primary());
            PaperSection section = getSection(table.getSectionName());
            section.addTable(table, judge, judged, run.plan.runs());
            judge.createCurves(judged).ifPresent(curves -> pendingFigures.add(new PendingFigure(curves, section)));
            run.study
                    .findCalibration()
                    .filter(calibration -> calibration.table().equals(table))
                    .ifPresent(calibration -> fits.addAll(CalibrationFit.of(calibration, judged)));
        }
        for (Claim claim : run.study.claims()) {
            List<VerdictRow> judged = replications.computeVerdicts(results -> sample.downgradeVerdicts(
                    new ClaimEvaluator(paper, claim, run.study.tables(), results).computeVerdicts()));
            PaperSection section = getSection(claim.getSectionName());
            rows.addAll(judged);
            claims.add(judged);
            section.addClaims(claim, judged);
            new ClaimEvaluator(paper, claim, run.study.tables(), replications.primary())
                    .createCurves()
                    .ifPresent(curves -> pendingFigures.add(new PendingFigure(curves, section)));
        }
    }

    PaperSummary createSummary(Paper paper) {
        boolean sample = sampledRuns.getCount() > 0;
        return new PaperSummary(
                paper.name(),
                paper.title(),
                sample ? List.of(formatQuickWarning()) : List.of(),
                paper.headlines().stream()
                        .map(headline -> new HeadlineEvaluator(headline, rows, sample).computeVerdict(paper.name()))
                        .toList(),
                PaperSummary.describeCounts(List.copyOf(verdictsByCell.values()), claims, fits, sample));
    }

    private String formatQuickWarning() {
        return "This is a sample, with "
                + (sampledRuns.getMin() < sampledRuns.getMax() ? sampledRuns.getMin() + " to " : "")
                + MessageFormatter.formatCount(sampledRuns.getMax(), "run")
                + " of each setting on a graph. It leaves unsettled what needs the full protocol.";
    }

    /** Records {@code verdicts}, which are ordered by table row and then by judged measure. */
    private List<VerdictRow> recordVerdicts(PaperTableSpec table, List<VerdictRow> verdicts) {
        List<VerdictRow> recorded = new ArrayList<>();
        for (PaperTableSpec.PublishedRow row : table.rows()) {
            for (String column : table.judgedColumns().values()) {
                VerdictRow verdict = verdicts.get(recorded.size())
                        .withScope(row.expandInstances().size(), Map.of());
                recorded.add(verdict);
                verdictsByCell.putIfAbsent(
                        new PublishedCell(
                                table.getSectionName(),
                                List.copyOf(row.values().values()),
                                List.copyOf(row.values().keySet()).indexOf(column)),
                        verdict);
            }
        }
        rows.addAll(recorded);
        return recorded;
    }

    /** Adds the figures that {@code study.shows()} names from the plot directory of the study's report. */
    void importFigures(Study study, Path plotDirectory) {
        study.shows().forEach((name, sectionName) -> {
            Path file = plotDirectory.resolve(name + ".svg");
            if (Files.isRegularFile(file)) {
                getSection(sectionName)
                        .figures
                        .add(new RenderedFigure(
                                study.name() + "/" + name,
                                sectionName,
                                "From the study " + study.name() + ".",
                                Map.of(
                                        study.name() + "/" + name + ".svg",
                                        InputFile.readText(file).getBytes(UTF_8))));
            }
        });
    }

    /** Renders the figures in {@link #pendingFigures}, and adds each to its section. */
    List<RenderedFigure> renderFigures(Diagnostics diagnostics) {
        List<RenderedFigure> figures = ReportWriter.renderFigures(
                () -> pendingFigures.stream()
                        .map(pending -> pending.curves().createFigure())
                        .toList(),
                diagnostics);
        for (int i = 0; i < figures.size(); i++) {
            PendingFigure pending = pendingFigures.get(i);
            pending.section()
                    .figures
                    .add(new RenderedFigure(
                            figures.get(i).name(),
                            pending.section().name + ", from our runs",
                            "Bars are 95% intervals.",
                            figures.get(i).files()));
        }
        return figures;
    }

    /** Returns the numbered tables, then the numbered figures, then the other sections in file order. */
    List<PaperSection> listSections() {
        return sections.values().stream()
                .sorted(Comparator.comparing((PaperSection section) -> !section.name.startsWith("Table "))
                        .thenComparing(section -> section.name.matches("(Table|Graph|Figure) \\d.*")
                                ? section.name.replaceAll("\\b(\\d)\\b", "0$1").replaceAll(",.*", "")
                                : "~"))
                .toList();
    }

    private PaperSection getSection(String name) {
        return sections.computeIfAbsent(name, PaperSection::new);
    }
}
