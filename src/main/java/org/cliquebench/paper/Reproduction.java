package org.cliquebench.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.slurm.SlurmSubmission;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.Json;
import org.cliquebench.paper.file.Paper;
import org.cliquebench.paper.file.Study;
import org.cliquebench.paper.judge.CalibrationCandidate;
import org.cliquebench.paper.judge.CalibrationFit;
import org.cliquebench.paper.judge.VerdictRow;
import org.cliquebench.paper.page.CalibrationPage;
import org.cliquebench.paper.page.PaperPageWriter;
import org.cliquebench.paper.page.PaperSummary;
import org.cliquebench.paper.page.VerdictsFile;
import org.cliquebench.paper.run.ProtocolSetting;
import org.cliquebench.paper.run.ProvenBounds;
import org.cliquebench.paper.run.ReproductionOptions;
import org.cliquebench.paper.run.StudyRun;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.report.ReportWriter;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.workflow.ReportedSweep;

/** Runs the studies of papers as experiments, each in its own directory, and computes their verdicts. */
public final class Reproduction {
    private final ReportDirectories root;
    private final ReproductionOptions protocol;
    private final boolean plots;
    private final Sweep.Options options;
    private final Function<Plan, Sweep.Listener> listeners;
    private final Diagnostics diagnostics;
    private final Set<String> warmSolvers = new HashSet<>();
    private long failedRuns;

    /** Obtains the results of {@code plan}, and writes its report. */
    private interface ResultsProvider {
        SweepResults obtainResults(Plan plan, ReportDirectories directories, boolean withPlots);
    }

    public Reproduction(
            ReportDirectories root,
            ReproductionOptions protocol,
            boolean plots,
            Sweep.Options options,
            Function<Plan, Sweep.Listener> listeners,
            Diagnostics diagnostics) {
        this.root = root;
        this.protocol = protocol;
        this.plots = plots;
        this.options = options;
        this.listeners = listeners;
        this.diagnostics = diagnostics;
    }

    /**
     * Returns a work item for each plan of {@code papers}, for execution on a cluster. An item has
     * {@code dependsOnOthers} set if its study's exact search is unfinished.
     */
    public List<SlurmSubmission.WorkItem> listWorkItems(List<Paper> papers, InstanceLibrary library) {
        return papers.stream()
                .flatMap(paper -> listWorkItems(paper, planStudies(paper, library)).stream())
                .toList();
    }

    private List<SlurmSubmission.WorkItem> listWorkItems(Paper paper, List<StudyRun> studies) {
        List<SlurmSubmission.WorkItem> workItems = new ArrayList<>();
        Path directory = resolveDirectories(paper).results();
        for (StudyRun study : studies) {
            Optional<SlurmSubmission.WorkItem> search = study.findOptimaPlan()
                    .map(plan -> new SlurmSubmission.WorkItem(
                            plan, directory.resolve(study.getOptimaDirectoryName()), false));
            search.ifPresent(workItems::add);
            boolean dependsOnSearch = search.filter(this::isUnfinished).isPresent();
            ProvenBounds optima = search.filter(work -> !dependsOnSearch)
                    .map(work -> ProvenBounds.fromSearchResults(
                            ResultsReader.readResults(List.of(work.directory()), false, diagnostics)))
                    .orElseGet(study::loadRecordedOptima);
            study.createPlans(optima)
                    .forEach((name, plan) -> workItems.add(
                            new SlurmSubmission.WorkItem(plan, directory.resolve(name), dependsOnSearch)));
        }
        return workItems;
    }

    private boolean isUnfinished(SlurmSubmission.WorkItem work) {
        return work.findMissingRuns(false, diagnostics).length > 0;
    }

    /**
     * Runs {@code shard} of every plan that depends on no unfinished exact search, and returns the failed run count.
     */
    public long runShard(List<Paper> papers, InstanceLibrary library, Shard shard) {
        long failed = 0;
        for (SlurmSubmission.WorkItem work : listWorkItems(papers, library)) {
            if (work.dependsOnOthers()) {
                diagnostics.warn(work.plan().name()
                        + " needs the exact searches of all the shards; when those are done, run each shard again");
            } else {
                try (RunStore store = RunStore.openStore(work.directory(), Optional.of(shard))) {
                    failed += Sweep.runSweep(
                            work.plan(), store, selectOptions(work.plan()), listeners.apply(work.plan()));
                }
            }
        }
        return failed;
    }

    /** Validates every study of {@code papers} before it runs any. */
    public VerdictsFile runPapers(List<Paper> papers, InstanceLibrary library) {
        return writeVerdicts(
                papers,
                papers.stream().map(paper -> planStudies(paper, library)).toList(),
                this::runSweep);
    }

    /** Computes the verdicts of {@code papers} from the stored runs, without executing or replaying any. */
    public VerdictsFile judgeStoredRuns(List<Paper> papers, InstanceLibrary library) {
        List<List<StudyRun>> stored = new ArrayList<>();
        for (Paper paper : papers) {
            List<StudyRun> studies = planStudies(paper, library);
            if (listWorkItems(paper, studies).stream().anyMatch(this::isUnfinished)) {
                throw new InputException("runs are missing, so there are no verdicts yet; 'cliquebench status "
                        + root.results() + "' shows which");
            }
            stored.add(studies);
        }
        return writeVerdicts(papers, stored, this::reportStoredRuns);
    }

    private VerdictsFile writeVerdicts(List<Paper> papers, List<List<StudyRun>> studies, ResultsProvider source) {
        List<VerdictsFile> paperVerdicts = IntStream.range(0, papers.size())
                .mapToObj(i -> runPaper(papers.get(i), studies.get(i), source, papers.size() == 1 && !protocol.quick()))
                .toList();
        VerdictsFile merged = createVerdicts(
                failedRuns,
                concatenateLists(paperVerdicts, VerdictsFile::rows),
                concatenateLists(paperVerdicts, VerdictsFile::settings),
                concatenateLists(paperVerdicts, VerdictsFile::fits),
                concatenateLists(paperVerdicts, VerdictsFile::summaries));
        Json.writeFile(root.results().resolve(VerdictsFile.FILE_NAME), merged);
        PaperPageWriter.writeIndex(root.results());
        return merged;
    }

    /**
     * Ranks and stores the candidates of each study in {@code papers} that has a calibration, and returns a summary
     * sentence for each.
     */
    public List<String> runCalibrations(List<Paper> papers, InstanceLibrary library) {
        List<String> sentences = new ArrayList<>();
        for (Paper paper : papers) {
            for (Study study : paper.studies()) {
                study.findCalibration().ifPresent(calibration -> {
                    String name = study.name() + "-calibration";
                    Plan plan = calibration
                            .experiment()
                            .toPlan(paper.name() + "-" + name, paper.directory(), library, false);
                    SweepResults results =
                            runSweep(plan, resolveDirectories(paper).resolve(name), false);
                    new CalibrationPage(calibration, CalibrationCandidate.rankCandidates(calibration, results))
                            .writePage(resolveDirectories(paper).results(), name)
                            .ifPresent(sentence -> sentences.add(paper.name() + ", " + sentence));
                });
            }
        }
        return sentences;
    }

    public long getFailedRunCount() {
        return failedRuns;
    }

    /** Returns the path of the paper's page, or of the index if {@code papers} has several. */
    public Path getPagePath(List<Paper> papers) {
        return papers.size() == 1
                ? resolveDirectories(papers.get(0)).results().resolve(PaperPageWriter.PAGE)
                : root.results().resolve(PaperPageWriter.INDEX);
    }

    private static <T> List<T> concatenateLists(
            List<VerdictsFile> paperVerdicts, Function<VerdictsFile, List<T>> part) {
        return paperVerdicts.stream()
                .flatMap(paper -> part.apply(paper).stream())
                .toList();
    }

    private List<StudyRun> planStudies(Paper paper, InstanceLibrary library) {
        return paper.studies().stream()
                .map(study -> new StudyRun(paper, study, protocol, library))
                .toList();
    }

    private ReportDirectories resolveDirectories(Paper paper) {
        return root.resolve(paper.name() + (protocol.quick() ? "-quick" : ""));
    }

    /** Unless {@code allFigures} is set, plots only the studies whose figures the paper's page includes. */
    private VerdictsFile runPaper(Paper paper, List<StudyRun> studies, ResultsProvider source, boolean allFigures) {
        ReportDirectories directories = resolveDirectories(paper);
        long failedBefore = failedRuns;
        PaperVerdictCollector collector = new PaperVerdictCollector(paper.name());
        for (StudyRun run : studies) {
            boolean withPlots = plots && (allFigures || !run.study.shows().isEmpty());
            collector.addStudy(
                    run,
                    run.runStudy((name, plan) -> source.obtainResults(
                            plan, directories.resolve(name), withPlots && name.equals(run.getDirectoryName()))));
            if (withPlots) {
                collector.importFigures(
                        run.study, directories.resolve(run.getDirectoryName()).plots());
            }
        }
        VerdictsFile verdicts = createVerdicts(
                failedRuns - failedBefore,
                collector.rows,
                collector.settings,
                collector.fits,
                List.of(collector.createSummary(paper)));
        Json.writeFile(directories.results().resolve(VerdictsFile.FILE_NAME), verdicts);
        ReportWriter.writeFigures(directories.plots(), plots ? collector.renderFigures(diagnostics) : List.of());
        PaperPageWriter.writePages(
                directories.results(),
                verdicts,
                collector.listSections(),
                studies.stream()
                        .filter(run -> run.plan.getRunCount() > 0)
                        .map(StudyRun::getDirectoryName)
                        .toList());
        return verdicts;
    }

    /**
     * Returns the sweep options for {@code plan}. The warm-up is disabled if all its solvers are in
     * {@link #warmSolvers}. An exact search is rerun if the solver has changed between releases.
     */
    private Sweep.Options selectOptions(Plan plan) {
        boolean needsWarmUp = warmSolvers.addAll(plan.configurations().stream()
                .map(configuration -> configuration.getKey().solver())
                .toList());
        Sweep.Options planOptions = ProvenBounds.isExactSearch(plan) ? options.withRerunChanged() : options;
        return needsWarmUp ? planOptions : planOptions.withNoWarmUp();
    }

    private SweepResults runSweep(Plan plan, ReportDirectories directories, boolean withPlots) {
        return collectResults(
                ReportedSweep.runSweepAndWriteReport(
                        plan, directories, selectOptions(plan), withPlots, listeners.apply(plan)),
                directories);
    }

    private SweepResults reportStoredRuns(Plan plan, ReportDirectories directories, boolean withPlots) {
        try (RunStore locked = RunStore.openStore(directories.results())) {
            Sweep.writeManifest(plan, directories.results());
            return collectResults(
                    ReportedSweep.writeReport(
                            List.of(locked.getDirectory()),
                            directories,
                            ReportRequest.createDefaultRequest(withPlots),
                            diagnostics.withoutProgress()),
                    directories);
        }
    }

    private SweepResults collectResults(ReportedSweep sweep, ReportDirectories directories) {
        sweep.statistics()
                .possibleRecords()
                .forEach(record -> diagnostics.warn(
                        "possible record: " + directories.results().resolve(record.certificate())));
        failedRuns += sweep.results().countFailures();
        return sweep.results();
    }

    private VerdictsFile createVerdicts(
            long failed,
            List<VerdictRow> rows,
            List<ProtocolSetting> settings,
            List<CalibrationFit> fits,
            List<PaperSummary> summaries) {
        return new VerdictsFile(
                ExperimentManifest.FORMAT_VERSION,
                protocol.quick(),
                RunEnvironment.getCurrentEnvironment(options.getWorkerCount(1)),
                failed,
                rows,
                settings,
                fits,
                protocol.seeds(),
                summaries);
    }
}
