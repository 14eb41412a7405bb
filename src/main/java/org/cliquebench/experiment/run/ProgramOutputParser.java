package org.cliquebench.experiment.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.AnswerPatterns;
import org.cliquebench.experiment.plan.AnswerPatterns.AnswerField;
import org.cliquebench.experiment.plan.AnswerPatterns.FieldMatch;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.Verifier;
import org.cliquebench.process.ProcessResult;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.IncumbentUpdate;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.StopReason;
import org.cliquebench.util.Numbers;

/**
 * Parses an external program's output into an {@link SolverResult}. The final answer is the first that reaches the target
 * within the limit, or else the last within the limit. Earlier answers form the trace.
 */
final class ProgramOutputParser {
    static final String OUTPUT_PREFIX = ". Its output ends: ";

    private final ExternalProgram program;
    private final AnswerPatterns patterns;
    private final Reduction reduction;
    private final Budget budget;
    private final TimestampedOutput.OutputText text;
    private final List<FieldMatch> reportedTimes;
    private final Map<Integer, FieldMatch> reportedTimesByLine = new HashMap<>();

    /**
     * A list of vertices or a value.
     *
     * @param timestamp the timestamp of its line
     * @param reportedSeconds the time that the program reports for it, if any
     */
    private record ParsedAnswer(
            AnswerField kind, FieldMatch match, int line, double timestamp, Optional<Double> reportedSeconds) {
        double getSeconds() {
            return reportedSeconds.orElse(timestamp);
        }
    }

    ProgramOutputParser(
            ExternalProgram program, Reduction reduction, Budget budget, TimestampedOutput.OutputText rawText) {
        this.program = program;
        this.patterns = program.getPatterns();
        this.reduction = reduction;
        this.budget = budget;
        TimestampedOutput.OutputText plain = rawText.stripEscapeSequences();
        this.text = patterns.requiresAnsiCodes(rawText.content(), plain.content()) ? rawText : plain;
        this.reportedTimes = patterns.findMatches(AnswerField.SECONDS, text.content());
        reportedTimes.forEach(
                time -> reportedTimesByLine.put(text.findLine(time).getKey(), time));
    }

    /** Returns the tail of the program's output, as a suffix for an error message. */
    String formatOutputTail() {
        return text.content().isBlank()
                ? ". It printed nothing."
                : OUTPUT_PREFIX + ProcessResult.truncateToTail(text.content());
    }

    DiagnosticRun.Invocation toInvocation(List<String> command) {
        return new DiagnosticRun.Invocation(
                command,
                text.content(),
                patterns.findMatches(getAnswerKind(), text.content()).size());
    }

    /** Returns whether a feasible answer reaches {@code budget.target()}, regardless of its time. */
    boolean reachesTarget() {
        AnswerField kind = getAnswerKind();
        return patterns.findMatches(kind, text.content()).stream()
                .anyMatch(match -> reachesTarget(new ParsedAnswer(kind, match, 0, 0, Optional.empty())));
    }

    private boolean reachesTarget(ParsedAnswer answer) {
        BigDecimal target = budget.target();
        try {
            return target != null
                    && compareValues(verifyAnswer(answer, Optional.empty()).value(), target) >= 0;
        } catch (InputException _) {
            return false;
        }
    }

    private AnswerField getAnswerKind() {
        return patterns.hasPattern(AnswerField.VERTICES) ? AnswerField.VERTICES : AnswerField.VALUE;
    }

    /** Returns the verified outcome. Throws an {@link InputException} if the final answer is missing or invalid. */
    SolverResult parseOutcome(ExternalRun.ExitStatus exitStatus) {
        if (exitStatus.hasFailed() && !reachesTarget()) {
            throw new InputException(
                    FailureMessages.describeExitCode(exitStatus.exitCode().orElseThrow()));
        }
        List<ParsedAnswer> values = parseAnswers(AnswerField.VALUE);
        List<ParsedAnswer> allAnswers = parseAnswers(getAnswerKind());
        // 'tee /dev/stderr' prints each answer twice.
        long distinctCount = allAnswers.stream()
                .map(answer -> answer.match.text())
                .distinct()
                .count();
        List<ParsedAnswer> withinLimit = allAnswers.stream()
                .filter(answer -> isAccepted(answer, distinctCount, exitStatus))
                .toList();
        // The run ends at the target, so its result does not depend on how soon the program was stopped after that.
        Optional<ParsedAnswer> atTarget =
                withinLimit.stream().filter(this::reachesTarget).findFirst();
        List<ParsedAnswer> accepted = atTarget.map(answer -> withinLimit.subList(0, withinLimit.indexOf(answer) + 1))
                .orElse(withinLimit);
        if (accepted.isEmpty()) {
            throw new InputException(
                    !allAnswers.isEmpty()
                            ? RunRecord.formatLateAnswerError(allAnswers.get(0).getSeconds()) + ". "
                                    + FailureMessages.formatEarlierOutputHint(program)
                            : exitStatus.signalSeconds().isPresent()
                                    ? FailureMessages.describeTimeout(
                                            program,
                                            exitStatus.signalSeconds().getAsDouble(),
                                            !text.content().isBlank())
                                    : FailureMessages.describeMissingAnswer(program));
        }
        ParsedAnswer last = accepted.getLast();
        boolean isFinal = last.match.text().equals(allAnswers.getLast().match.text());
        // A program that was stopped may have printed a value but not yet its vertices.
        Optional<ParsedAnswer> claim = values.stream()
                .filter(value -> value.line == last.line
                        || (isFinal && exitStatus.signalSeconds().isEmpty()))
                .reduce((earlier, later) -> later);
        Solution solution = verifyAnswer(last, claim);
        List<IncumbentUpdate> trace = buildTrace(
                Stream.concat(accepted.stream(), values.stream().filter(value -> !budget.isLate(value.getSeconds()))),
                solution.value());
        boolean optimal = isFinal && hasProofWithinLimit(exitStatus);
        boolean reached = atTarget.isPresent();
        StopReason reason = optimal ? StopReason.OPTIMAL : reached ? StopReason.TARGET : inferStopReason(exitStatus);
        return new SolverResult(
                solution,
                last.kind == AnswerField.VERTICES,
                Optional.of(solution.value()).filter(best -> optimal),
                reason,
                0,
                reached
                                || (optimal
                                        && last.reportedSeconds.isPresent()
                                        && exitStatus.signalSeconds().isEmpty())
                        ? last.getSeconds()
                        : Math.max(last.getSeconds(), exitStatus.seconds()),
                trace,
                List.of());
    }

    private StopReason inferStopReason(ExternalRun.ExitStatus exitStatus) {
        if (budget.isLate(exitStatus.seconds())) {
            return budget.cpuLimit() == null ? StopReason.TIME_LIMIT : StopReason.CPU_LIMIT;
        }
        return exitStatus.signalSeconds().isPresent() ? StopReason.TIME_LIMIT : StopReason.COMPLETED;
    }

    private List<ParsedAnswer> parseAnswers(AnswerField kind) {
        List<FieldMatch> matches = patterns.findMatches(kind, text.content());
        List<ParsedAnswer> answers = new ArrayList<>();
        for (FieldMatch match : matches) {
            Map.Entry<Integer, Double> line = text.findLine(match);
            FieldMatch time = reportedTimesByLine.get(line.getKey());
            if (time == null
                    && !reportedTimes.isEmpty()
                    && (reportedTimes.size() == matches.size() || answers.size() == matches.size() - 1)) {
                time = reportedTimes.get(reportedTimes.size() - matches.size() + answers.size());
            }
            answers.add(new ParsedAnswer(
                    kind,
                    match,
                    line.getKey(),
                    line.getValue(),
                    Optional.ofNullable(time)
                            .map(reportedSeconds -> Numbers.parseDecimal(
                                            "the time that the pattern 'seconds' finds", reportedSeconds.text(), 0, 1e9)
                                    .doubleValue())));
        }
        return answers;
    }

    /**
     * Returns whether {@code answer} is accepted. After the time limit, only two answers are accepted: the response to
     * SIGTERM, or the single answer of a program that received {@code {timeLimit}} and stopped at it.
     */
    private boolean isAccepted(ParsedAnswer answer, long distinctCount, ExternalRun.ExitStatus exitStatus) {
        if (!budget.isLate(answer.getSeconds())) {
            return true;
        }
        if (answer.reportedSeconds.isPresent() || program.reportsOwnTimes()) {
            return false;
        }
        return exitStatus.signalSeconds().isPresent()
                ? exitStatus.honouredSigterm()
                        && answer.timestamp > exitStatus.signalSeconds().getAsDouble()
                : distinctCount == 1;
    }

    private boolean hasProofWithinLimit(ExternalRun.ExitStatus exitStatus) {
        return patterns.findMatches(AnswerField.OPTIMAL, text.content()).stream()
                .anyMatch(claim -> !budget.isLate(text.findLine(claim).getValue())
                        || (program.reportsOwnTimes()
                                && exitStatus.signalSeconds().isEmpty()));
    }

    /**
     * Returns the improvements among {@code answers}, except those that are malformed, infeasible or better than the
     * verified value {@code best}.
     */
    private List<IncumbentUpdate> buildTrace(Stream<ParsedAnswer> answers, BigDecimal best) {
        List<IncumbentUpdate> trace = new ArrayList<>();
        for (ParsedAnswer answer : answers.sorted(
                        Comparator.comparingDouble(ParsedAnswer::getSeconds).thenComparingInt(ParsedAnswer::line))
                .toList()) {
            try {
                BigDecimal value = verifyAnswer(answer, Optional.empty()).value();
                if (compareValues(value, best) <= 0
                        && (trace.isEmpty()
                                || compareValues(
                                                value,
                                                trace.get(trace.size() - 1).value())
                                        > 0)) {
                    trace.add(new IncumbentUpdate(0, answer.getSeconds(), value));
                }
            } catch (InputException invalidAnswer) {
                // Only the final answer can fail the run.
            }
        }
        return trace;
    }

    /**
     * Verifies {@code answer} against the claimed value {@code claim}. {@link RunRecorder} verifies it again, but only
     * this error message can include the program's output.
     */
    private Solution verifyAnswer(ParsedAnswer answer, Optional<ParsedAnswer> claim) {
        if (answer.kind == AnswerField.VALUE) {
            return new Solution(reduction.liftValue(parseCoreValue(answer)), List.of());
        }
        int[] vertices = patterns.parseVertices(answer.match.text());
        int[] numbered = Arrays.stream(vertices).map(vertex -> vertex + 1).toArray();
        Verifier.findInfeasibility(
                        reduction.getCoreProblem(),
                        Arrays.stream(numbered).boxed().toList())
                .ifPresent(violation -> {
                    throw new InputException(violation + (patterns.getFirstVertex() == 1 ? "" : ", counting from 1")
                            + ". "
                            + FailureMessages.diagnoseInfeasibility(program, reduction.getCoreProblem(), numbered));
                });
        long totalWeight = Arrays.stream(vertices)
                .mapToLong(reduction.getCoreProblem().graph().weights()::get)
                .sum();
        long claimed = claim.map(ProgramOutputParser::parseCoreValue).orElse(totalWeight);
        if (claimed != totalWeight) {
            throw new InputException("the value is given as " + claimed + ", but the vertices are worth " + totalWeight
                    + ". Print the sum of their weights in {graph}, or leave out the pattern 'value'");
        }
        return reduction.liftSolution(vertices, totalWeight);
    }

    private static long parseCoreValue(ParsedAnswer value) {
        return Numbers.parseInteger("the value that the pattern 'value' finds", value.match.text(), 0, Long.MAX_VALUE);
    }

    private int compareValues(BigDecimal first, BigDecimal second) {
        return reduction.getOriginalProblem().kind().compareValues(first, second);
    }
}
