package org.cliquebench.archive;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.util.MessageFormatter;

/** The result of an audit: its mismatches, and what was and was not checked. */
public final class AuditResult {
    /**
     * The maximum number of printed mismatches per {@link MismatchKind}. One edited run changes many statistics, which
     * must not displace the other kinds.
     */
    private static final int MAX_SHOWN_PER_KIND = 5;

    /** The categories of mismatches, in output order. */
    enum MismatchKind {
        PLAN,
        GRAPH,
        RUN,
        REPLAY,
        STATISTIC,
        FILE
    }

    private final Map<MismatchKind, List<String>> mismatches = new EnumMap<>(MismatchKind.class);
    private final List<String> passedChecks = new ArrayList<>();
    private final List<String> skippedChecks = new ArrayList<>();
    private final Map<String, Long> uncheckedRunCounts = new LinkedHashMap<>();

    AuditResult() {}

    void addMismatch(MismatchKind kind, String sentence) {
        mismatches.computeIfAbsent(kind, key -> new ArrayList<>()).add(sentence);
    }

    void addPassedCheck(String sentence) {
        passedChecks.add(sentence);
    }

    void addSkippedCheck(String sentence) {
        skippedChecks.add(sentence);
    }

    /** Increments the run count of {@code sentence}, in which # is the placeholder for that count. */
    void countUncheckedRun(String sentence) {
        uncheckedRunCounts.merge(sentence, 1L, Long::sum);
    }

    public boolean isPassed() {
        return mismatches.isEmpty();
    }

    /** Formats the verdict, the mismatches, the passed checks and the skipped checks. */
    public List<String> formatLines() {
        List<String> shownMismatches = new ArrayList<>();
        mismatches.values().forEach(messages -> {
            messages.stream().limit(MAX_SHOWN_PER_KIND).forEach(shownMismatches::add);
            if (messages.size() > MAX_SHOWN_PER_KIND) {
                shownMismatches.add("There are " + (messages.size() - MAX_SHOWN_PER_KIND) + " more of this kind.");
            }
        });
        List<String> skipped = new ArrayList<>();
        uncheckedRunCounts.forEach((sentence, runCount) ->
                skipped.add(sentence.replaceFirst("#", MessageFormatter.formatCount(runCount, "run"))));
        skipped.addAll(skippedChecks);
        int mismatchCount = mismatches.values().stream().mapToInt(List::size).sum();
        List<String> lines = new ArrayList<>();
        lines.add(
                isPassed()
                        ? "The audit found no mismatch in what it could check."
                        : "The audit FAILED, with " + mismatchCount
                                + (mismatchCount == 1 ? " mismatch." : " mismatches."));
        appendSection("Mismatches", shownMismatches, lines);
        appendSection("Checked", passedChecks, lines);
        appendSection("Not checked", skipped, lines);
        return lines;
    }

    /** Replaces control characters, since untrusted names could inject terminal escapes or extra lines. */
    private static void appendSection(String header, List<String> sentences, List<String> lines) {
        if (!sentences.isEmpty()) {
            lines.addAll(List.of("", header + ":"));
            sentences.forEach(sentence -> lines.add("- " + sentence.replaceAll("\\p{Cc}", "?")));
        }
    }
}
