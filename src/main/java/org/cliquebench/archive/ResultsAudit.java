package org.cliquebench.archive;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.archive.AuditResult.MismatchKind;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.MessageFormatter;

/** Checks a results directory, an archive or an unpacked archive, without modifying it. */
public final class ResultsAudit {
    /**
     * The options of an audit.
     *
     * @param sampleSize the number of runs to replay, sampled with {@code seed}; if empty,
     *     {@code ReplayAudit.TIME_BUDGET} limits the number
     * @param runPrograms whether external programs may be executed for their replays
     * @param maxBytes the limit on an archive's unpacked size
     */
    public record Options(Optional<Integer> sampleSize, long seed, boolean runPrograms, long maxBytes) {}

    private final Options options;
    private final InstanceLibrary library;
    private final AuditResult findings = new AuditResult();

    private ResultsAudit(Options options, InstanceLibrary library) {
        this.options = options;
        this.library = library;
    }

    public static AuditResult auditPath(Path target, Options options, InstanceLibrary library) {
        ResultsAudit audit = new ResultsAudit(options, library);
        try {
            audit.checkTarget(target);
        } catch (InvalidPathException e) {
            throw new InputException(
                    target + " names the invalid path " + MessageFormatter.quoteInput(e.getInput()), e);
        }
        return audit.findings;
    }

    private void checkTarget(Path target) {
        if (!Files.isDirectory(target)) {
            try (TemporaryDirectory temporary = TemporaryDirectory.create()) {
                ZipFiles.unpackZip(target, temporary.path(), options.maxBytes());
                checkArchive(findArchiveRoot(temporary.path())
                        .orElseThrow(() -> new InputException(target + " has no " + ArchiveIndex.FILE_NAME
                                + " at its root or in a single top directory, so 'pack' did not write it")));
            }
            return;
        }
        Optional<Path> root = findArchiveRoot(target);
        if (root.isPresent()) {
            checkArchive(root.get());
        } else {
            checkResults(
                    target,
                    GraphResolver.ofResultsDirectory(target, library),
                    ExperimentDocument.of(target, Optional.empty()));
        }
    }

    /**
     * Finds the directory that contains archive.json, descending from {@code directory} through single-entry
     * directories, which re-zipping an unpacked archive adds.
     */
    private static Optional<Path> findArchiveRoot(Path directory) {
        if (Files.exists(directory.resolve(ArchiveIndex.FILE_NAME))) {
            return Optional.of(directory);
        }
        return Optional.ofNullable(directory.toFile().list((_, name) -> !ZipFiles.isMacOsMetadata(name)))
                .filter(names -> names.length == 1)
                .map(names -> directory.resolve(names[0]))
                .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                .flatMap(ResultsAudit::findArchiveRoot);
    }

    private void checkArchive(Path root) {
        Map<String, Path> files = ArchiveFiles.listFiles(root);
        files.forEach((name, file) -> {
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        root + " is refused: " + MessageFormatter.quoteInput(name) + " is a link or a device");
            }
        });
        ArchiveIndex contents = ArchiveIndex.readIndex(root);
        contents.sha256().forEach((name, checksum) -> {
            Path file = ZipFiles.resolveContainedPath(root, name);
            if (files.remove(name) == null && !Files.isRegularFile(file)) {
                findings.addMismatch(MismatchKind.FILE, name + " was packed, and is missing.");
            } else if (!Fingerprint.computeSha256(file).equals(checksum)) {
                findings.addMismatch(MismatchKind.FILE, name + " has changed since it was packed.");
            }
        });
        files.keySet().stream()
                .filter(name -> !name.equals(ArchiveIndex.FILE_NAME) && !ZipFiles.isMacOsMetadata(name))
                .forEach(name -> findings.addMismatch(
                        MismatchKind.FILE, name + " is not listed in " + ArchiveIndex.FILE_NAME + "."));
        if (findings.isPassed()) {
            findings.addPassedCheck("The archive's "
                    + MessageFormatter.formatCount(contents.sha256().size(), "file")
                    + " have the checksums that it lists.");
        }
        Optional<ExperimentDocument> experiment = Optional.of(
                        ZipFiles.resolveContainedPath(root, contents.experiment()))
                .filter(Files::isRegularFile)
                .map(ExperimentDocument::readFile);
        if (experiment.isEmpty()) {
            findings.addMismatch(MismatchKind.PLAN, "The experiment file " + contents.experiment() + " is missing.");
        }
        checkResults(root.resolve(ArchiveIndex.RESULTS), GraphResolver.ofArchive(root, contents, library), experiment);
    }

    private void checkResults(Path results, GraphResolver graphs, Optional<ExperimentDocument> experiment) {
        ExperimentManifest manifest = ArchiveFiles.readManifest(results);
        Optional<ExperimentAudit> experimentAudit = experiment.map(file -> new ExperimentAudit(file, manifest));
        if (experimentAudit.isEmpty()) {
            findings.addSkippedCheck("The plan against its experiment file, of which there is no copy.");
        } else if (experimentAudit.get().getContradictions().isEmpty()) {
            findings.addPassedCheck("The experiment file gives the stored plan.");
        } else {
            for (String contradiction : experimentAudit.get().getContradictions()) {
                findings.addMismatch(
                        MismatchKind.PLAN, "The experiment file contradicts the plan: " + contradiction + ".");
            }
        }
        Map<SolverKey, Algorithm> programs = experiment
                .filter(_ -> options.runPrograms())
                .map(file -> file.loadPrograms(manifest, library.getDiagnostics()))
                .orElse(Map.of());
        RunAudit runs = new RunAudit(results, manifest, experimentAudit, findings);
        ReplayAudit replays = new ReplayAudit(runs.getReportedRuns(), programs, options, findings);
        runs.checkGraphs(graphs, replays::replayRuns);
        replays.recordTotals();
        new ReportAudit(results, findings).checkReport();
        findings.addSkippedCheck("The measured times (seconds, secondsToBest, cpuSeconds, the seconds of a trace, and"
                + " costs.json), and the machine that measured them.");
    }
}
