package org.cliquebench.archive;

import static java.util.stream.Collectors.joining;
import static org.cliquebench.archive.ArchiveFiles.PAGE;
import static org.cliquebench.archive.ArchiveFiles.STATISTICS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.archive.AuditResult.MismatchKind;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.report.StoredReportRequest;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.workflow.ReportedSweep;
import tools.jackson.databind.JsonNode;

/** Rebuilds a report from its runs and its stored options, and compares the stored files with the rebuilt ones. */
final class ReportAudit {
    /** Matches the elements of report.html that are independent of the plots, and therefore of the machine's fonts. */
    private static final Pattern PAGE_ELEMENT = Pattern.compile("(?s)<(table|p|li)[ >].*?</\\1>");
    /** The relative tolerance of {@link #isClose}. A different summation order or JDK changes the last digits. */
    private static final double RELATIVE_TOLERANCE = 1e-9;
    /** The absolute tolerance of {@link #isClose}, for the rounding error of a sum whose exact value is 0. */
    private static final double ABSOLUTE_TOLERANCE = 1e-12;

    private final Path results;
    private final AuditResult findings;
    private long numberCount;
    private boolean statisticsMatch = true;

    ReportAudit(Path results, AuditResult findings) {
        this.results = results;
        this.findings = findings;
    }

    static Optional<StoredReportRequest> readRequest(Path results) {
        return Optional.of(results.resolve(StoredReportRequest.FILE_NAME))
                .filter(Files::exists)
                .map(file -> ArchiveFiles.readJson(file, StoredReportRequest.class));
    }

    /**
     * Infers the report options from statistics.json, which stores only the baseline, if {@code results} has no
     * report.json.
     */
    static ReportRequest inferRequest(Path results) {
        return ReportRequest.ofSelection(
                List.of(), readStatistics(results).path("baseline").stringValueOpt(), Optional.empty());
    }

    private static JsonNode readStatistics(Path report) {
        return ArchiveFiles.readJson(report.resolve(STATISTICS), JsonNode.class);
    }

    void checkReport() {
        if (Files.exists(results.resolve(STATISTICS))) {
            try (TemporaryDirectory temporary = TemporaryDirectory.create()) {
                rebuildAndCompare(temporary);
            } catch (InputException e) {
                findings.addMismatch(
                        MismatchKind.STATISTIC, "The report cannot be rebuilt from the runs: " + e.getMessage() + ".");
            }
        } else if (Stream.of(PAGE, "runs.csv", "tables").anyMatch(name -> Files.exists(results.resolve(name)))) {
            findings.addMismatch(MismatchKind.FILE, "The report lacks its " + STATISTICS + ".");
        } else {
            findings.addSkippedCheck("The report, since there is none.");
        }
    }

    private void rebuildAndCompare(TemporaryDirectory temporary) {
        Optional<StoredReportRequest> storedRequest = readRequest(results);
        if (storedRequest.filter(request -> request.directoryCount() > 1).isPresent()) {
            throw new InputException("it merges them with those of other directories. Report on each directory alone");
        }
        ReportRequest request = storedRequest.map(StoredReportRequest::request).orElseGet(() -> inferRequest(results));
        if (!request.select().isEmpty()
                || request.at().isPresent()
                || !request.labels().isEmpty()) {
            findings.addSkippedCheck(
                    "The choice of --select, --at and --label in " + StoredReportRequest.FILE_NAME + ".");
        }
        if (request.winner().isPresent()) {
            findings.addSkippedCheck("The tuning's winner and its sentences in " + StoredReportRequest.FILE_NAME + ".");
        }
        Path rebuilt = temporary.resolve("report");
        ReportedSweep.writeReport(List.of(results), ReportDirectories.ofParent(rebuilt), request, _ -> {});
        boolean passedBefore = findings.isPassed();
        Optional<String> commit = storedRequest.map(StoredReportRequest::commit);
        compareReports(rebuilt, commit);
        if (passedBefore
                && !findings.isPassed()
                && !commit.equals(
                        Optional.of(RunEnvironment.getCurrentEnvironment(1).commit()))) {
            findings.addSkippedCheck("Whether another version of cliquebench wrote the report, as it claims."
                    + " 'cliquebench report' rebuilds it from the runs.");
        }
    }

    private void compareReports(Path rebuilt, Optional<String> commit) {
        JsonNode storedStatistics = readStatistics(results);
        JsonNode rebuiltStatistics = readStatistics(rebuilt);
        Map<String, Path> files = ArchiveFiles.listVisibleFiles(rebuilt);
        files.keySet().removeAll(List.of(STATISTICS, StoredReportRequest.FILE_NAME));
        if (LegacyReport.isLegacy(storedStatistics, commit)) {
            LegacyReport legacy = new LegacyReport(storedStatistics, rebuiltStatistics);
            legacy.checkHeadline(results.resolve(PAGE), findings);
            files.keySet().removeIf(name -> !legacy.isComparable(name) || !Files.exists(results.resolve(name)));
            legacy.removeIncomparableFields(findings);
            compareStatistics(storedStatistics, rebuiltStatistics, "");
            compareFiles(files, legacy::hasSameEstimates, "estimates");
        } else {
            compareStatistics(storedStatistics, rebuiltStatistics, " and the sentences");
            compareFiles(files, ReportAudit::hasSameContent, "tables and exports");
            findings.addSkippedCheck("The plots. 'cliquebench report' draws them again.");
        }
    }

    private void compareFiles(Map<String, Path> rebuiltFiles, BiPredicate<Path, Path> matcher, String subject) {
        int matchCount = 0;
        for (Map.Entry<String, Path> file : rebuiltFiles.entrySet()) {
            Path stored = results.resolve(file.getKey());
            if (!Files.isRegularFile(stored)) {
                findings.addSkippedCheck("The file " + file.getKey() + ", which is missing.");
            } else if (matcher.test(stored, file.getValue())) {
                matchCount++;
            } else {
                findings.addMismatch(MismatchKind.FILE, file.getKey() + " is not what the runs give.");
            }
        }
        if (matchCount > 0) {
            findings.addPassedCheck("The " + subject + " in " + MessageFormatter.formatCount(matchCount, "file")
                    + " follow from the runs.");
        }
    }

    private static boolean hasSameContent(Path stored, Path rebuilt) {
        if (!stored.endsWith(PAGE)) {
            return Fingerprint.computeSha256(stored).equals(Fingerprint.computeSha256(rebuilt));
        }
        String page = InputFile.readText(stored);
        return PAGE_ELEMENT
                .matcher(InputFile.readText(rebuilt))
                .results()
                .allMatch(element ->
                        page.contains(element.group()) || element.group().contains("Plots were turned off"));
    }

    private void compareStatistics(JsonNode stored, JsonNode rebuilt, String alsoChecked) {
        compareNodes(stored, rebuilt, "", "");
        if (statisticsMatch) {
            findings.addPassedCheck("The " + MessageFormatter.formatCount(numberCount, "number") + alsoChecked + " in "
                    + STATISTICS + " follow from the runs.");
        }
    }

    /** {@code context} names the instance and the configurations that {@code path} belongs to. */
    private void compareNodes(JsonNode stored, JsonNode rebuilt, String path, String context) {
        if (stored.isObject() && rebuilt.isObject()) {
            Set<String> names = new LinkedHashSet<>(stored.propertyNames());
            names.addAll(rebuilt.propertyNames());
            String subject = Stream.of("instance", "label", "first", "second")
                    .filter(rebuilt::hasNonNull)
                    .map(name -> rebuilt.path(name).asString())
                    .collect(joining(", "));
            String childContext = subject.isEmpty() ? context : " (" + subject + ")";
            String prefix = path.isEmpty() ? "" : path + ".";
            names.forEach(name -> compareNodes(stored.path(name), rebuilt.path(name), prefix + name, childContext));
        } else if (stored.isArray() && rebuilt.isArray() && stored.size() == rebuilt.size()) {
            for (int i = 0; i < stored.size(); i++) {
                compareNodes(stored.path(i), rebuilt.path(i), path + "[" + i + "]", context);
            }
        } else if (stored.equals(rebuilt) || (stored.isNumber() && rebuilt.isNumber() && isClose(stored, rebuilt))) {
            numberCount += stored.isNumber() ? 1 : 0;
        } else {
            statisticsMatch = false;
            findings.addMismatch(
                    MismatchKind.STATISTIC,
                    "%s has %s for %s, but the runs give %s."
                            .formatted(STATISTICS, formatNode(stored), path + context, formatNode(rebuilt)));
        }
    }

    private static boolean isClose(JsonNode stored, JsonNode rebuilt) {
        return !(stored.isIntegralNumber() && rebuilt.isIntegralNumber())
                && Math.abs(stored.asDouble() - rebuilt.asDouble())
                        <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(rebuilt.asDouble());
    }

    private static String formatNode(JsonNode node) {
        if (node.isContainer()) {
            return MessageFormatter.formatCount(node.size(), node.isArray() ? "item" : "field");
        }
        return node.isMissingNode()
                ? "nothing"
                : node.isString() ? MessageFormatter.quoteInput(node.asString()) : node.asString();
    }
}
