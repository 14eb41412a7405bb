package org.cliquebench.paper.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.OptimizationObjective;
import org.cliquebench.stats.Summary;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;

/** The verdict rule for published values. It is the same for all papers, and docs/reproduce.md specifies it. */
public final class VerdictRules {
    public static final String REACHED_THE_OPTIMUM = " reached the proven optimum, ";

    private static final double CENTRAL_TAIL = 0.025;

    /** A verdict is borderline if at most this many runs, but not all, reach the result that decides it. */
    private static final int MAX_BORDERLINE_RUNS = 3;

    /**
     * The maximum conclusive margin of error, in percent of a mean value. {@link #MAX_MARGIN_POINTS} is that of a
     * success rate, in percentage points.
     */
    private static final double MAX_MARGIN_PERCENT = 5;

    private static final double MAX_MARGIN_POINTS = 20;

    private final PaperTableSpec table;
    private final PaperTableSpec.PublishedRow row;
    private final List<CellResults> cells;
    private final List<CellResults> references;
    private final CellResults first;

    /** {@code cells} has one element for each instance of {@code row}, and {@code references} one for each cell. */
    VerdictRules(
            PaperTableSpec table,
            PaperTableSpec.PublishedRow row,
            List<CellResults> cells,
            List<CellResults> references) {
        this.table = table;
        this.row = row;
        this.cells = cells;
        this.references = references;
        this.first = cells.get(0);
    }

    public JudgedValue judgeValue(PublishedMeasure measure, BigDecimal published) {
        JudgedValue compared = switch (measure) {
            case OPTIMUM -> judgeOptimum(published);
            case BEST -> evaluateBestValue(published);
            case SINGLE_RUN -> judgeSingleRun(published);
            case AVERAGE_WEIGHT -> judgeAverageWeight(published);
            case SIZE -> judgeSize(published);
            case GAP -> judgeGap(published);
            case MEAN -> judgeMean(published);
            case PERCENT_OPTIMAL, MEAN_RATIO ->
                checkOptimaProven().orElseGet(() -> judgeOptimumRelativeMeasure(measure, published));
            case PERCENT_SOLVED -> judgePercentSolved(published);
            case PERCENT_BEHIND ->
                checkOptimaProven()
                        .filter(explanation -> table.describesOptimum())
                        .orElseGet(() -> judgePercentBehind(published));
        };
        boolean trivial = compared.standing() == ReproductionVerdict.REPRODUCED
                && (measure == PublishedMeasure.OPTIMUM || isEveryRunAtBestValue());
        JudgedValue judgement = ContradictionFinder.findProof(table, row, cells, measure, published)
                .map(proof -> compared.withVerdict(ReproductionVerdict.IMPOSSIBLE, proof))
                .or(() -> table.notComparable()
                        .map(explanation -> compared.withVerdict(
                                ReproductionVerdict.NOT_COMPARABLE, explanation + " (" + compared.reason() + ")")))
                .or(() -> CellResults.describeFailures(Stream.concat(cells.stream(), references.stream())
                                .distinct())
                        .filter(explanation -> measure != PublishedMeasure.OPTIMUM)
                        .map(explanation -> compared.withVerdict(ReproductionVerdict.CANNOT_TELL, explanation)))
                .orElse(trivial ? compared.withVerdict(ReproductionVerdict.TRIVIAL, compared.reason()) : compared);
        boolean showsBest =
                (measure == PublishedMeasure.OPTIMUM || measure == PublishedMeasure.MEAN) && cells.size() == 1;
        return showsBest
                ? judgement.withReason(
                        judgement.reason() + "; " + first.cell().configuration().getSolver() + "'s best is "
                                + first.findBestRun().value())
                : judgement;
    }

    /** Summarises the gap between the best values of {@link #cells} and of their {@link #references}, in percent. */
    public Summary summariseGaps() {
        return Summary.of(IntStream.range(0, cells.size())
                .mapToDouble(i -> {
                    double reference = references.get(i).findBestRun().value().doubleValue();
                    BigDecimal value = table.describesOptimum()
                            ? cells.get(i).getBestAchievedValue()
                            : cells.get(i).findBestRun().value();
                    // Adding 0 turns -0.0, which would be formatted with its sign, into 0.0.
                    return 0.0 + new OptimizationObjective(getDirection() < 0, reference, 0).toGap(value.doubleValue());
                })
                .toArray());
    }

    private JudgedValue judgeOptimum(BigDecimal published) {
        return first.findOptimum().isPresent()
                ? new JudgedValue(
                        first.getBestAchievedValue(),
                        ReproductionVerdict.REPRODUCED,
                        published + " is the proven optimum")
                : new JudgedValue(
                        first.getBestAchievedValue(),
                        ReproductionVerdict.CANNOT_TELL,
                        "the optimum is not proven; " + first.getBestAchievedValue() + " exists"
                                + first.bound()
                                        .map(limit -> " and nothing beats " + limit)
                                        .orElse(""));
    }

    private JudgedValue evaluateBestValue(BigDecimal published) {
        BigDecimal best = first.findBestRun().value();
        int runs = first.cell().runs().size();
        long reached = first.countRunsReaching(published);
        String reason = reached + " of " + MessageFormatter.formatCount(runs, "run") + " reached " + published;
        if (reached == 0 && runs < getMinRunCount()) {
            return new JudgedValue(
                    best,
                    ReproductionVerdict.CANNOT_TELL,
                    reason + ", but it takes " + getMinRunCount() + " runs to say so");
        }
        ReproductionVerdict verdict = ReproductionVerdict.of(first.compareValues(best, published));
        long decidingCount = first.cell().runs().stream()
                .filter(run -> ReproductionVerdict.of(first.compareValues(run.value(), published)) == verdict)
                .count();
        return new JudgedValue(
                best, null, verdict, reason, decidingCount <= MAX_BORDERLINE_RUNS && decidingCount < runs);
    }

    /**
     * The single-run value {@code published} is reproduced unless it lies in the lower or upper 2.5% tail of the
     * measured values.
     */
    private JudgedValue judgeSingleRun(BigDecimal published) {
        List<SuccessfulRun> runs = first.cell().runs();
        long notWorseCount = first.countRunsReaching(published);
        long notBetterCount = runs.stream()
                .filter(run -> first.compareValues(run.value(), published) <= 0)
                .count();
        double tail = CENTRAL_TAIL * runs.size();
        ReproductionVerdict verdict = notWorseCount < tail
                ? ReproductionVerdict.WORSE
                : notBetterCount < tail ? ReproductionVerdict.BETTER : ReproductionVerdict.REPRODUCED;
        Summary values = first.cell().summarizeRuns(run -> run.value().doubleValue());
        String reason =
                notWorseCount + " of " + MessageFormatter.formatCount(runs.size(), "run") + " reached " + published;
        return verdict != ReproductionVerdict.REPRODUCED && tail < 1
                ? new JudgedValue(
                        values.mean(),
                        values.computeMeanInterval(),
                        ReproductionVerdict.CANNOT_TELL,
                        reason + ", which is too few runs to call it rare",
                        false)
                : new JudgedValue(
                        values.mean(),
                        values.computeMeanInterval(),
                        verdict,
                        reason,
                        Math.abs(Math.min(notWorseCount, notBetterCount) - tail)
                                < PublishedMean.BORDERLINE_STANDARD_ERRORS * Math.sqrt(2 * tail));
    }

    /** {@code published} may be truncated instead of rounded, so the tolerance is {@code published.ulp()}. */
    private JudgedValue judgeAverageWeight(BigDecimal published) {
        SuccessfulRun best = first.findBestRun();
        BigDecimal average = best.value().divide(BigDecimal.valueOf(Math.max(1, best.size())), MathContext.DECIMAL64);
        BigDecimal difference = average.subtract(published);
        return judgeBestRunProperty(
                average.doubleValue(), difference.abs().compareTo(published.ulp()) <= 0 ? 0 : difference.signum());
    }

    /** Among the runs with the best value, uses the solution size nearest to {@code published}. */
    private JudgedValue judgeSize(BigDecimal published) {
        BigDecimal best = first.findBestRun().value();
        int nearest = first.cell().runs().stream()
                .filter(run -> first.compareValues(run.value(), best) == 0)
                .map(SuccessfulRun::size)
                .min(Comparator.comparingInt(size -> Math.abs(size - published.intValue())))
                .orElseThrow();
        return judgeBestRunProperty(
                nearest,
                getDirection() * BigDecimal.valueOf(nearest).subtract(published).signum());
    }

    private JudgedValue judgeBestRunProperty(Number measured, int comparison) {
        SuccessfulRun best = first.findBestRun();
        long reached = first.countRunsReaching(best.value());
        int runs = first.cell().runs().size();
        String reason = "our best has " + best.size() + " vertices and weighs " + best.value();
        return comparison < 0 && runs < getMinRunCount()
                ? new JudgedValue(
                        measured,
                        ReproductionVerdict.CANNOT_TELL,
                        reason + ", but on under " + getMinRunCount() + " runs")
                : new JudgedValue(
                        measured,
                        null,
                        ReproductionVerdict.of(comparison),
                        reason,
                        reached <= MAX_BORDERLINE_RUNS && reached < runs);
    }

    private JudgedValue judgeGap(BigDecimal known) {
        BigDecimal best = first.findBestRun().value();
        return new JudgedValue(
                first.results().computeLeadPercent(known, best),
                ReproductionVerdict.NOT_COMPARABLE,
                "nothing is printed; our best is " + best + ", and " + first.countRunsReaching(known) + " of "
                        + MessageFormatter.formatCount(first.cell().runs().size(), "run")
                        + (first.findOptimum().isPresent() ? REACHED_THE_OPTIMUM : " reached the best-known ") + known);
    }

    private JudgedValue judgeMean(BigDecimal published) {
        return new PublishedMean(
                        published,
                        findPublishedDeviation(),
                        table.printedRuns(),
                        Math.abs(published.doubleValue()) * MAX_MARGIN_PERCENT / 100,
                        getDirection())
                .judgeSample(summariseRuns((cell, run) -> run.value().doubleValue()), isEveryRunAtBestValue());
    }

    private Optional<JudgedValue> checkOptimaProven() {
        long unproven =
                cells.stream().filter(cell -> cell.findOptimum().isEmpty()).count();
        return unproven == 0
                ? Optional.empty()
                : Optional.of(new JudgedValue(
                        null,
                        ReproductionVerdict.CANNOT_TELL,
                        "the optimum of " + MessageFormatter.formatCount(unproven, "graph") + " is not proven"));
    }

    private JudgedValue judgeOptimumRelativeMeasure(PublishedMeasure measure, BigDecimal published) {
        if (measure == PublishedMeasure.MEAN_RATIO) {
            return new PublishedMean(published, Optional.empty(), table.printedRuns(), MAX_MARGIN_PERCENT, 1)
                    .judgeSample(
                            summariseRuns((cell, run) ->
                                    100 + cell.results().computeLeadPercent(run.value(), cell.getBestAchievedValue())),
                            isEveryRunAtBestValue());
        }
        Summary hits = summariseRuns(
                (cell, run) -> cell.compareValues(run.value(), cell.getBestAchievedValue()) == 0 ? 100 : 0);
        double deviation = Math.sqrt(Math.max(0, published.doubleValue() * (100 - published.doubleValue())));
        JudgedValue judgement = new PublishedMean(
                        published, Optional.of(deviation), table.printedRuns(), MAX_MARGIN_POINTS, 1)
                .judgeSample(hits, isEveryRunAtBestValue());
        Interval successInterval = Interval.ofWilson((int) Math.round(hits.mean() * hits.count() / 100), hits.count());
        return new JudgedValue(
                hits.mean(),
                new Interval(100 * successInterval.low(), 100 * successInterval.high()),
                judgement.standing(),
                judgement.reason(),
                judgement.borderline());
    }

    /** Tests that at least {@code published} percent of the graphs are solved. */
    private JudgedValue judgePercentSolved(BigDecimal published) {
        List<String> missed = cells.stream()
                .filter(cell -> cell.countRunsReaching(cell.getBestAchievedValue()) == 0)
                .map(CellResults::getInstanceName)
                .toList();
        long rarelySolvedCount = cells.stream()
                .map(cell -> cell.countRunsReaching(cell.getBestAchievedValue()))
                .filter(reached -> reached > 0 && reached <= MAX_BORDERLINE_RUNS)
                .count();
        int solved = cells.size() - missed.size();
        double requiredCount = published.doubleValue() * cells.size() / 100;
        boolean tooFewRuns = first.cell().runs().size() < getMinRunCount();
        return new JudgedValue(
                100.0 * solved / cells.size(),
                null,
                solved >= requiredCount
                        ? ReproductionVerdict.REPRODUCED
                        : tooFewRuns ? ReproductionVerdict.CANNOT_TELL : ReproductionVerdict.WORSE,
                solved + " of " + cells.size() + " solved" + (tooFewRuns ? ", with too few runs" : "")
                        + (missed.isEmpty() ? "" : "; missed " + String.join(", ", missed)),
                !tooFewRuns
                        && (solved >= requiredCount
                                ? solved - rarelySolvedCount < requiredCount
                                : solved + 1 >= requiredCount));
    }

    private JudgedValue judgePercentBehind(BigDecimal published) {
        Summary gaps = summariseGaps();
        return new PublishedMean(published, findPublishedDeviation(), table.printedRuns(), MAX_MARGIN_PERCENT, -1)
                .judgeSample(gaps, false)
                .withReason("ours has the minimum " + NumberFormatter.formatMean(gaps.min()) + ", median "
                        + NumberFormatter.formatMean(gaps.median()) + " and maximum "
                        + NumberFormatter.formatMean(gaps.max()));
    }

    private Optional<Double> findPublishedDeviation() {
        return row.parseNumber("stdDev").map(BigDecimal::doubleValue);
    }

    private boolean isEveryRunAtBestValue() {
        return cells.stream().allMatch(CellResults::isEveryRunAtBestValue);
    }

    private int getDirection() {
        return first.results().getProblem().isMinimisation() ? -1 : 1;
    }

    /** Returns the minimum number of runs at which a failure to reach the published best value is conclusive. */
    private int getMinRunCount() {
        return Math.max(PublishedMean.MIN_RUNS, table.printedRuns().orElse(0));
    }

    private Summary summariseRuns(ToDoubleBiFunction<CellResults, SuccessfulRun> measure) {
        return Summary.of(cells.stream()
                .flatMapToDouble(
                        cell -> cell.cell().runs().stream().mapToDouble(run -> measure.applyAsDouble(cell, run)))
                .toArray());
    }
}
