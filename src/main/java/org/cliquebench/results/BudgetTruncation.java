package org.cliquebench.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.solver.StopReason;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/** Truncates runs to a smaller budget of steps or seconds, using their traces. */
public final class BudgetTruncation {
    private static final Pattern STEPS = Pattern.compile("(.*?)\\s*steps?");

    private final double limit;
    private final boolean bySteps;
    /** The stop reason of a truncated run. */
    private final StopReason stopReason;

    private BudgetTruncation(double limit, StopReason stopReason) {
        this.limit = limit;
        this.bySteps = stopReason == StopReason.MAX_STEPS;
        this.stopReason = stopReason;
    }

    /**
     * Truncates every run of {@code results} to {@code budget}, a duration or a step count. A number without a unit has
     * the unit of the experiment's only limit.
     */
    public static SweepResults truncateResults(SweepResults results, String budget) {
        BudgetTruncation truncation =
                parse(budget.strip(), results.tasks().get(0).getBudget());
        results.tasks()
                .forEach(task ->
                        truncation.checkLimit(task, !results.cappedSolvers().isEmpty()));
        return results.withTasks(
                results.tasks().stream()
                        .map(task -> ResultsFilter.mapCells(task, cell -> Optional.of(truncation.truncateCell(cell))))
                        .toList(),
                results.configurations(),
                List.of("The runs are evaluated from their traces at " + truncation + ". The "
                        + (truncation.bySteps ? "times" : "steps") + " of a truncated run are interpolated."));
    }

    @Override
    public String toString() {
        return bySteps ? MessageFormatter.formatCount((long) limit, "step") : Numbers.formatPlainDecimal(limit) + " s";
    }

    private static BudgetTruncation parse(String text, Limits limits) {
        Matcher steps = STEPS.matcher(text);
        boolean isUnitless = text.matches("[\\d._]+");
        if (isUnitless && (limits.maxSteps() == null) == (limits.selectClockLimitSeconds() == null)) {
            throw new InputException(
                    "--at " + text + " could be steps or seconds; write " + text + "steps or " + text + "s");
        }
        if (steps.matches() || (isUnitless && limits.maxSteps() != null)) {
            return new BudgetTruncation(
                    (double) Numbers.parseInteger("--at", isUnitless ? text : steps.group(1), 1, Long.MAX_VALUE),
                    StopReason.MAX_STEPS);
        }
        return new BudgetTruncation(
                Numbers.parseDuration("--at", text, Duration.ZERO).toNanos() / 1e9,
                limits.cpuLimitSeconds() == null ? StopReason.TIME_LIMIT : StopReason.CPU_LIMIT);
    }

    private void checkLimit(TaskResults task, boolean capped) {
        Limits limits = capped ? task.getBudget().withDefaultTimeLimit() : task.getBudget();
        Number maxLimit = bySteps ? limits.maxSteps() : limits.selectClockLimitSeconds();
        if (maxLimit != null && limit > maxLimit.doubleValue()) {
            throw new InputException("--at " + this + " is more than the runs had (" + limits + ")");
        }
        for (ResultCell cell : task.getCells().values()) {
            if (bySteps && cell.configuration().key().isExternal()) {
                throw new InputException(cell.configuration().getSolver()
                        + " counts no steps; give --at a time, or exclude it with --select");
            }
            Optional<StopReason> other = cell.runs().stream()
                    .filter(run -> getRunLength(run) < limit)
                    .map(SuccessfulRun::stopReason)
                    .filter(reason -> reason != stopReason && (reason.isClockBased() || reason == StopReason.MAX_STEPS))
                    .findFirst();
            if (other.isPresent()) {
                throw new InputException("--at " + this + " is more than some runs of "
                        + cell.configuration().label() + " on " + task.getName() + " had, since " + other.get()
                        + " ended them first");
            }
        }
    }

    private ResultCell truncateCell(ResultCell cell) {
        List<SuccessfulRun> runs = new ArrayList<>();
        List<FailedRun> failures = new ArrayList<>(cell.failures());
        for (SuccessfulRun run : cell.runs()) {
            int improvements = run.trace().countImprovementsUpTo(limit, bySteps);
            if (getRunLength(run) <= limit) {
                runs.add(run);
            } else if (improvements == 0) {
                double seconds = bySteps ? interpolateAtLimit(run, 0) : limit;
                failures.add(new FailedRun(
                        run.id(),
                        run.repetition(),
                        run.seed(),
                        seconds,
                        null,
                        "no answer at " + this,
                        run.build(),
                        null));
            } else if (bySteps) {
                runs.add(run.truncateRun(
                        improvements, (long) limit, interpolateAtLimit(run, improvements), StopReason.MAX_STEPS));
            } else {
                runs.add(
                        run.truncateRun(improvements, (long) interpolateAtLimit(run, improvements), limit, stopReason));
            }
        }
        return new ResultCell(cell.configuration(), runs, failures, List.of(), cell.builds());
    }

    private double getRunLength(SuccessfulRun run) {
        return bySteps ? (double) run.steps() : run.seconds();
    }

    /**
     * Interpolates the seconds of {@code run} at a step {@link #limit}, or its steps at a time limit. {@code before} is
     * the number of trace points up to the limit.
     */
    private double interpolateAtLimit(SuccessfulRun run, int before) {
        ImprovementTrace trace = run.trace();
        double from = before == 0 ? 0 : trace.getPosition(before - 1, bySteps);
        double otherFrom = before == 0 ? 0 : trace.getPosition(before - 1, !bySteps);
        boolean last = before == trace.getSize();
        double to = last ? getRunLength(run) : trace.getPosition(before, bySteps);
        double otherTo = !last ? trace.getPosition(before, !bySteps) : bySteps ? run.seconds() : (double) run.steps();
        return otherFrom + (otherTo - otherFrom) * (limit - from) / (to - from);
    }
}
