package org.cliquebench.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.IncumbentUpdate;

/** A run's improvements, in parallel arrays to save memory. */
public final class ImprovementTrace {
    private final long[] steps;
    private final double[] seconds;
    private final BigDecimal[] values;

    ImprovementTrace(List<IncumbentUpdate> improvements) {
        steps = improvements.stream().mapToLong(IncumbentUpdate::step).toArray();
        seconds = improvements.stream().mapToDouble(IncumbentUpdate::seconds).toArray();
        values = improvements.stream().map(IncumbentUpdate::value).toArray(BigDecimal[]::new);
    }

    public int getSize() {
        return steps.length;
    }

    public long getStep(int index) {
        return steps[index];
    }

    public double getSeconds(int index) {
        return seconds[index];
    }

    public BigDecimal getValue(int index) {
        return values[index];
    }

    /** The seconds until the value first reached {@code target}; empty if it never did. */
    public OptionalDouble findSecondsToTarget(BigDecimal target, ProblemKind problem) {
        return IntStream.range(0, getSize())
                .filter(i -> problem.compareValues(values[i], target) >= 0)
                .mapToDouble(this::getSeconds)
                .findFirst();
    }

    /** The number of improvements up to {@code position}, which is a step if {@code bySteps}, otherwise a time. */
    public int countImprovementsUpTo(double position, boolean bySteps) {
        int count = getSize();
        while (count > 0 && getPosition(count - 1, bySteps) > position) {
            count--;
        }
        return count;
    }

    /** The best value at {@code position}, or {@code defaultValue} before the first improvement. */
    public double getValueAt(double position, boolean bySteps, double defaultValue) {
        int count = countImprovementsUpTo(position, bySteps);
        return count == 0 ? defaultValue : values[count - 1].doubleValue();
    }

    public double getPosition(int index, boolean bySteps) {
        return bySteps ? (double) steps[index] : seconds[index];
    }

    ImprovementTrace copyPrefix(int count) {
        return new ImprovementTrace(IntStream.range(0, count)
                .mapToObj(i -> new IncumbentUpdate(steps[i], seconds[i], values[i]))
                .toList());
    }
}
