package org.cliquebench.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.Numbers;

/**
 * Reduces a problem to the core problem that solvers receive: clique, or k-plex with k above 1, with no negative
 * weight. An independent set is a clique of the complement, a co-k-plex is a k-plex of the complement, and a vertex
 * cover is the complement of an independent set.
 */
public final class Reduction {
    private final Problem original;
    private final Problem core;
    private final int[] originalVertices;

    public Reduction(Problem original) {
        this.original = original;
        Graph graph = original.graph();
        // A subset of a k-plex is a k-plex, so no optimal solution contains a vertex of negative weight.
        originalVertices = IntStream.range(0, graph.vertexCount())
                .filter(vertex -> graph.weights().get(vertex) >= 0)
                .toArray();
        Graph kept = originalVertices.length == graph.vertexCount() ? graph : graph.induced(originalVertices);
        boolean direct = original.kind() == ProblemKind.CLIQUE || original.kind() == ProblemKind.K_PLEX;
        core = new Problem(
                original.k() == 1 ? ProblemKind.CLIQUE : ProblemKind.K_PLEX,
                original.k(),
                direct ? kept : kept.complement());
    }

    private Reduction(Problem original, Problem core, int[] originalVertices) {
        this.original = original;
        this.core = core;
        this.originalVertices = originalVertices;
    }

    /**
     * Returns a copy with the vertices of {@link #core} permuted by {@code seed}. Lifted solutions keep the original
     * numbering.
     */
    public Reduction permuteVertices(long seed) {
        int[] order = IntStream.range(0, originalVertices.length).toArray();
        new Rng(new Fingerprint().add("renumber").add(seed).toLong()).shuffle(order);
        return new Reduction(
                original,
                new Problem(core.kind(), core.k(), core.graph().induced(order)),
                Arrays.stream(order).map(vertex -> originalVertices[vertex]).toArray());
    }

    public Problem getOriginalProblem() {
        return original;
    }

    public Problem getCoreProblem() {
        return core;
    }

    /** Returns whether {@link #core} has a vertex weight other than 1. */
    public boolean isWeighted() {
        return !core.graph().weights().isUnit();
    }

    /** Converts {@code clique}, a solution of {@link #core} with {@code coreValue}, to one of {@link #original}. */
    public Solution liftSolution(int[] clique, long coreValue) {
        IntStream selected =
                Arrays.stream(clique).map(vertex -> originalVertices[vertex]).sorted();
        if (original.kind().isMinimisation()) {
            BitSet cover = new BitSet();
            cover.set(0, original.graph().vertexCount());
            selected.forEach(cover::clear);
            selected = cover.stream();
        }
        List<Integer> vertices = selected.mapToObj(vertex -> vertex + 1).toList();
        return new Solution(
                Numbers.normalizeScale(liftValue(coreValue)
                        .add(sumRoundingErrors(vertices.stream().mapToInt(vertex -> vertex - 1), error -> error))),
                vertices);
    }

    /** Converts {@code coreBound} to a valid bound on the original problem, in unrounded weights. */
    public BigDecimal liftBound(long coreBound) {
        UnaryOperator<BigDecimal> optimisticError =
                error -> original.kind().isMinimisation() ? error.min(BigDecimal.ZERO) : error.max(BigDecimal.ZERO);
        return Numbers.normalizeScale(liftValue(coreBound)
                .add(sumRoundingErrors(IntStream.range(0, original.graph().vertexCount()), optimisticError)));
    }

    /** Sums the rounding errors of {@code vertices}, after applying {@code errorMapper} to each. */
    private BigDecimal sumRoundingErrors(IntStream vertices, UnaryOperator<BigDecimal> errorMapper) {
        Weights weights = original.graph().weights();
        return weights.roundingError().signum() == 0
                ? BigDecimal.ZERO
                : vertices.mapToObj(vertex -> errorMapper.apply(
                                weights.exact(vertex).subtract(weights.toDecimal(weights.get(vertex)))))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal liftValue(long coreValue) {
        Weights weights = original.graph().weights();
        return weights.toDecimal(original.kind().isMinimisation() ? weights.total() - coreValue : coreValue);
    }

    /** Returns the minimum core value that reaches {@code target}, or empty if it does not fit 64 bits. */
    public OptionalLong toCoreTarget(BigDecimal target) {
        Weights weights = original.graph().weights();
        BigDecimal units = target.movePointRight(weights.scale());
        BigDecimal needed = (original.kind().isMinimisation()
                        ? BigDecimal.valueOf(weights.total()).subtract(units)
                        : units)
                .setScale(0, RoundingMode.CEILING)
                .max(BigDecimal.ZERO);
        return needed.toBigInteger().bitLength() < Long.SIZE
                ? OptionalLong.of(needed.longValue())
                : OptionalLong.empty();
    }
}
