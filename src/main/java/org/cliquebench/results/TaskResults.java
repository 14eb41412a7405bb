package org.cliquebench.results;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.stats.OptimizationObjective;

/** Every configuration's runs on one instance and problem. */
public final class TaskResults {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final TaskMetadata metadata;
    private final Map<LabeledConfiguration, ResultCell> cells;
    private final Optional<BigDecimal> bestFound;
    private final Optional<RunRecord> bestRun;
    private final Map<LabeledConfiguration, GapSample> gaps = new HashMap<>();
    private final OptimizationObjective objective;

    /** Discards {@code bestRun} unless {@code cells} contains a run with its id and value. */
    TaskResults(TaskMetadata metadata, Map<LabeledConfiguration, ResultCell> cells, Optional<RunRecord> bestRun) {
        this.metadata = metadata;
        this.cells = Collections.unmodifiableMap(cells);
        Supplier<Stream<SuccessfulRun>> runs = () -> cells.values().stream().flatMap(cell -> cell.runs().stream());
        this.bestFound = runs.get().map(SuccessfulRun::value).max(getProblem()::compareValues);
        this.bestRun = bestRun.filter(best -> runs.get()
                .anyMatch(
                        run -> run.id().equals(best.id()) && run.value().compareTo(requireNonNull(best.value())) == 0));
        double worst = runs.get()
                .map(SuccessfulRun::value)
                .min(getProblem()::compareValues)
                .map(this::computeGapPercent)
                .orElse(0.0);
        this.objective = new OptimizationObjective(
                getProblem().isMinimisation(),
                hasAnswer() || getBestKnown().isPresent() ? getReferenceValue().doubleValue() : 0,
                worst);
        cells.forEach((configuration, cell) -> gaps.put(configuration, computeGaps(cell)));
    }

    public TaskMetadata getMetadata() {
        return metadata;
    }

    public String getName() {
        return metadata.name();
    }

    public TaskKey getKey() {
        return metadata.key();
    }

    public Limits getBudget() {
        return metadata.budget();
    }

    public Optional<KnownValue> getBestKnown() {
        return metadata.bestKnown();
    }

    public ProblemKind getProblem() {
        return getKey().problem();
    }

    public Map<LabeledConfiguration, ResultCell> getCells() {
        return cells;
    }

    /** Requires that {@code configuration} was run on this task. */
    public ResultCell getCell(LabeledConfiguration configuration) {
        return requireNonNull(cells.get(configuration));
    }

    /** Returns the stored record of the lowest-numbered repetition with the best value. */
    public Optional<RunRecord> getBestRun() {
        return bestRun;
    }

    public boolean hasAnswer() {
        return bestFound.isPresent();
    }

    /** The cells that have at least one verified run. */
    public List<ResultCell> listMeasuredCells() {
        return cells.values().stream().filter(cell -> !cell.runs().isEmpty()).toList();
    }

    public Optional<ResultCell> findMeasuredCell(LabeledConfiguration configuration) {
        return Optional.ofNullable(cells.get(configuration))
                .filter(cell -> !cell.runs().isEmpty());
    }

    /** Empty if {@code configuration} was not run on this task. */
    public Optional<GapSample> getGaps(LabeledConfiguration configuration) {
        return Optional.ofNullable(gaps.get(configuration));
    }

    public GapSample getGaps(ResultCell cell) {
        return getGaps(cell.configuration()).orElseThrow();
    }

    /** The first cell with the lowest mean gap. */
    public ResultCell findBestCell() {
        return Collections.min(
                cells.values(), Comparator.comparingDouble(cell -> getGaps(cell).mean()));
    }

    /** The best value of any run. Requires {@link #hasAnswer}. */
    public BigDecimal getBestFoundValue() {
        return bestFound.orElseThrow();
    }

    /** The reference of all gaps: the best-known value, or else the best value found. */
    public BigDecimal getReferenceValue() {
        return getBestKnown().map(KnownValue::value).orElseGet(this::getBestFoundValue);
    }

    /** Returns the worse of {@link #getBestFoundValue} and {@link #getReferenceValue}. */
    public BigDecimal getReachedTarget() {
        return getProblem().compareValues(getBestFoundValue(), getReferenceValue()) < 0
                ? getBestFoundValue()
                : getReferenceValue();
    }

    /** Whether {@code run} is at least as good as the {@link #getReferenceValue}. */
    public boolean isSuccess(SuccessfulRun run) {
        return getProblem().compareValues(run.value(), getReferenceValue()) >= 0;
    }

    public boolean exceedsBestKnown() {
        return hasAnswer() && getProblem().compareValues(getBestFoundValue(), getReferenceValue()) > 0;
    }

    /**
     * Returns the improvement of {@code first} over {@code second}, as a percentage of {@link #getReferenceValue} (or
     * of 1, if that is 0).
     */
    public double computeLeadPercent(BigDecimal first, BigDecimal second) {
        BigDecimal lead = getProblem().isMinimisation() ? second.subtract(first) : first.subtract(second);
        // DECIMAL64 rounds to 16 digits, so that equal differences tie even if the means are repeating decimals.
        return lead.signum() == 0
                ? 0
                : lead.multiply(HUNDRED)
                        .divide(getGapScale(), MathContext.DECIMAL64)
                        .doubleValue();
    }

    /** Returns the gap of {@code value} in percent; negative if it is better than {@link #getReferenceValue}. */
    public double computeGapPercent(BigDecimal value) {
        return computeLeadPercent(getReferenceValue(), value);
    }

    /** The gap assigned to a failed run: 100%, or twice the worst run's gap if that reaches 100%. */
    public double getFailureGap() {
        return objective.getFailureGap();
    }

    public OptimizationObjective getObjective() {
        return objective;
    }

    /** The value whose gap is {@code gapPercent}. */
    public double toValue(double gapPercent) {
        return objective.toValue(gapPercent);
    }

    /** The name of the objective, such as "clique size". */
    public String getObjectiveName() {
        return (getProblem().hasK()
                        ? getProblem().toString()
                        : getProblem().toString().replace('-', ' '))
                + (metadata.weighted() ? " weight" : " size");
    }

    private BigDecimal getGapScale() {
        return getReferenceValue().signum() == 0
                ? BigDecimal.ONE
                : getReferenceValue().abs();
    }

    private GapSample computeGaps(ResultCell cell) {
        boolean deterministic = cell.isDeterministic();
        SortedMap<Long, Double> bySeed = new TreeMap<>();
        cell.runs().stream()
                .limit(deterministic ? 1 : Long.MAX_VALUE)
                .forEach(run -> bySeed.put(run.seed(), computeGapPercent(run.value())));
        cell.failures().forEach(failure -> bySeed.put(failure.seed(), getFailureGap()));
        double successGap = cell.runs().isEmpty() ? 0 : computeGapPercent(cell.computeMean());
        double failureFraction = (double) cell.failures().size() / cell.getAttemptCount();
        return new GapSample(
                bySeed, (1 - failureFraction) * successGap + failureFraction * getFailureGap(), deterministic);
    }
}
