package org.cliquebench.solver.listing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.StopReason;
import org.cliquebench.solver.engine.branch.MaximalCliqueEnumerator;
import org.cliquebench.solver.exact.Exact;
import org.cliquebench.util.Deadline;
import org.jspecify.annotations.Nullable;

/** Executes a {@link CliqueQuery}, and stores the clique count and the truncation reason. */
public final class CliqueEnumeration {
    private final Problem problem;
    private final CliqueQuery query;
    private final @Nullable Predicate<Solution> sink;
    private final PriorityQueue<WeightedClique> top =
            new PriorityQueue<>(Comparator.comparingLong(WeightedClique::weight));
    private long count;
    private @Nullable TruncationReason truncation;

    public enum TruncationReason {
        LIMIT,
        TIME_LIMIT,
        /** The clique consumer stopped the enumeration. */
        REFUSED
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record WeightedClique(int[] vertices, long weight) {}

    /** Passes each clique to {@code sink} until that returns false. If {@code sink} is null, it only counts. */
    public CliqueEnumeration(Graph graph, CliqueQuery query, @Nullable Predicate<Solution> sink) {
        this.problem = Problem.clique(graph);
        this.query = query;
        this.sink = sink;
        Duration limit = query.timeLimit();
        Runnable work = query.isMaximumOnly() ? this::listMaximumCliques : this::listMaximalCliques;
        // A timer thread reads the clock, since a clock read takes longer than finding a small clique.
        CompletableFuture<TruncationReason> timeout = new CompletableFuture<>();
        if (limit != null) {
            timeout.completeOnTimeout(TruncationReason.TIME_LIMIT, limit.toNanos(), TimeUnit.NANOSECONDS);
        }
        try {
            if (!Deadline.runUntilExpired(timeout::isDone, work)) {
                truncation = TruncationReason.TIME_LIMIT;
            }
        } finally {
            timeout.cancel(false);
        }
        for (WeightedClique clique : top.stream()
                .sorted(Comparator.comparingLong(WeightedClique::weight).reversed())
                .toList()) {
            if (!emitClique(() -> toSolution(clique.vertices))) {
                break;
            }
        }
    }

    public long getCount() {
        return count;
    }

    /** Returns {@link #truncation}, which is empty if the enumeration is complete. */
    public Optional<TruncationReason> getTruncationReason() {
        return Optional.ofNullable(truncation);
    }

    /** Proves the optimum first, since a clique cannot be classified as maximum without it. */
    private void listMaximumCliques() {
        Reduction reduction = new Reduction(problem);
        Graph graph = reduction.getCoreProblem().graph();
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(reduction.getCoreProblem()),
                Configuration.of(new Exact(), Map.of()),
                new Budget(query.timeLimit(), null, null, false),
                1);
        if (outcome.stopReason() == StopReason.TIME_LIMIT) {
            truncation = TruncationReason.TIME_LIMIT;
            return;
        }
        // If the solver did not prove optimality, a slower enumeration finds the optimum.
        long best = outcome.solution().vertices().stream()
                .mapToLong(vertex -> graph.weights().get(vertex - 1))
                .sum();
        if (outcome.stopReason() != StopReason.OPTIMAL) {
            for (MaximalCliqueEnumerator heavier = new MaximalCliqueEnumerator(graph, best);
                    heavier.findNextClique();
                    heavier.setMinWeight(best + 1)) {
                best = heavier.getWeight();
            }
        }
        MaximalCliqueEnumerator cliques = new MaximalCliqueEnumerator(graph, best);
        emitCliques(cliques, () -> reduction.liftSolution(cliques.getVertices(), cliques.getWeight()));
    }

    private void listMaximalCliques() {
        BigDecimal minWeight = query.minWeight();
        BigDecimal units = minWeight == null
                ? BigDecimal.valueOf(Long.MIN_VALUE)
                : minWeight.movePointRight(problem.graph().weights().scale()).setScale(0, RoundingMode.CEILING);
        if (units.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            return;
        }
        MaximalCliqueEnumerator cliques = new MaximalCliqueEnumerator(
                problem.graph(), units.max(BigDecimal.valueOf(Long.MIN_VALUE)).longValueExact());
        Integer topCount = query.top();
        if (topCount == null) {
            emitCliques(cliques, () -> toSolution(cliques.getVertices()));
            return;
        }
        while (cliques.findNextClique()) {
            top.add(new WeightedClique(cliques.getVertices(), cliques.getWeight()));
            if (top.size() > topCount) {
                top.remove();
            }
            if (top.size() == topCount) {
                cliques.setMinWeight(top.element().weight + 1);
            }
        }
    }

    private void emitCliques(MaximalCliqueEnumerator cliques, Supplier<Solution> current) {
        boolean accepted = true;
        while (accepted && cliques.findNextClique()) {
            accepted = emitClique(current);
        }
    }

    /**
     * Passes {@code clique} to {@link #sink}, and returns whether to continue. An enumeration with exactly
     * {@code limit} cliques is not marked as truncated.
     */
    private boolean emitClique(Supplier<Solution> clique) {
        Long limit = query.limit();
        if (limit != null && count == limit) {
            truncation = truncation == null ? TruncationReason.LIMIT : truncation;
            return false;
        }
        count++;
        if (sink != null && !sink.test(clique.get())) {
            truncation = TruncationReason.REFUSED;
            return false;
        }
        return true;
    }

    private Solution toSolution(int[] clique) {
        Arrays.sort(clique);
        List<Integer> vertices =
                Arrays.stream(clique).mapToObj(vertex -> vertex + 1).toList();
        return new Solution(Verifier.computeValue(problem, vertices), vertices);
    }
}
