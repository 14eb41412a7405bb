package org.cliquebench.solver.engine.reduce;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.IntList;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.structure.ConflictGraph;

/**
 * Applies the reduction rules to a fixpoint, in ascending order of cost, and retries only changed neighbourhoods. Most
 * rules are tried only up to degree {@link SelectionThresholds#MAX_RULE_DEGREE}, so the work per removed edge is bounded. Twins,
 * high-degree vertices and the LP reduction get one sweep per pass.
 *
 * <p>See Lamm, Schulz, Strash, Williger and Zhang, "Exactly Solving the Maximum Weight Independent Set Problem on Large
 * Real-World Graphs", 2019.
 */
public final class GraphReducer {
    /** Another full pass runs only if the ratio of the new to the previous vertex count is below this value. */
    private static final double REPEAT_PASS_FRACTION = 0.9;

    /** A vertex to which no rule of one tier applies is queued for the next tier. */
    private static final EngineComponent[][] TIERS = {
        {EngineComponent.HEAVY_VERTEX, EngineComponent.SIMPLICIAL_TRANSFER, EngineComponent.FOLDING},
        {EngineComponent.DOMINATION},
        {EngineComponent.STRUCTION},
        {EngineComponent.UNCONFINED}
    };

    private final Map<EngineComponent, ReductionRule> rules = new EnumMap<>(Map.of(
            EngineComponent.HEAVY_VERTEX, new NeighbourhoodRemovalRule(),
            EngineComponent.SIMPLICIAL_TRANSFER, new SimplicialWeightTransfer(),
            EngineComponent.FOLDING, new Struction()::foldVertex,
            EngineComponent.DOMINATION, new DominationRule(),
            EngineComponent.STRUCTION, new Struction(),
            EngineComponent.UNCONFINED, new UnconfinedRule()));
    private final SelectionPolicy policy;
    private final ConflictGraph input;
    private final int[] order;
    private final EditableGraph graph;
    private final IntList[] worklists;

    /** For each vertex, a bit mask of the tiers whose worklist contains it. */
    private byte[] queuedTiers = new byte[0];

    private Map<EngineComponent, Integer> removed = new EnumMap<>(EngineComponent.class);

    public GraphReducer(ConflictGraph input, SelectionPolicy policy) {
        this.policy = policy;
        rules.keySet().removeIf(rule -> !policy.isEnabled(rule));
        this.worklists = new IntList[TIERS.length];
        this.input = input;
        this.order = input.computeBreadthFirstOrder(0);
        this.graph = new EditableGraph(input, order);
        for (int tier = 0; tier < TIERS.length; tier++) {
            worklists[tier] = new IntList();
        }
    }

    /** Applies every enabled rule, including the LP reduction, to every vertex. */
    public GraphReducer applyReductions() {
        int before;
        do {
            for (int vertex = graph.getIdCount() - 1; vertex >= 0; vertex--) {
                enqueueVertex(vertex, 0);
            }
            reduceToFixpoint(TIERS.length);
            before = graph.getVertexCount();
            reduceHighDegreeVertices();
            reduceToFixpoint(TIERS.length);
            if (policy.isEnabled(EngineComponent.LP_REDUCTION)) {
                applyLpReduction();
            }
            reduceToFixpoint(TIERS.length);
        } while (graph.getVertexCount() < REPEAT_PASS_FRACTION * before);
        return this;
    }

    /** Runs {@link CyclicBlowUp}, which calls {@code nextStep} before each trial. */
    public GraphReducer applyBlowUp(BooleanSupplier nextStep) {
        int before = graph.getVertexCount();
        if (policy.isEnabled(EngineComponent.BLOW_UP)) {
            // Vertices that other rules remove during a trial are attributed to the blow-up.
            Map<EngineComponent, Integer> earlier = new EnumMap<>(removed);
            new CyclicBlowUp(graph, this, nextStep).runRounds(input.size());
            removed = earlier;
            recordRemovals(EngineComponent.BLOW_UP, before);
        }
        return graph.getVertexCount() < REPEAT_PASS_FRACTION * before ? applyReductions() : this;
    }

    /** Includes or excludes the first vertex of maximum degree, if there is one, and reduces its neighbourhood. */
    public void pushDecision(boolean included) {
        int chosen = -1;
        for (int vertex : graph.listVertices()) {
            chosen = chosen < 0 || graph.getDegree(vertex) > graph.getDegree(chosen) ? vertex : chosen;
        }
        graph.beginTrial();
        if (chosen >= 0 && included) {
            graph.includeVertex(chosen);
        } else if (chosen >= 0) {
            graph.removeVertex(chosen);
        }
        reduceToFixpoint(TIERS.length);
    }

    /** Undoes the latest decision. Kernels created after that decision become invalid. */
    public void undoDecision() {
        graph.undoTrial();
    }

    /** Returns the net number of vertices that each rule removed, by rule name. */
    public Map<String, Integer> getRemovedCounts() {
        Map<String, Integer> byName = new LinkedHashMap<>();
        removed.forEach((rule, count) -> byName.put(rule.toString(), count));
        return byName;
    }

    public ProblemKernel createKernel() {
        return new ProblemKernel(input, order, graph);
    }

    public long getWork() {
        return graph.getWork();
    }

    /** Applies the first {@code tierCount} tiers until their worklists are empty. */
    void reduceToFixpoint(int tierCount) {
        for (int tier = 0; tier < tierCount; ) {
            if (graph.dirtyVertices.size() > 0) {
                enqueueDirtyVertices();
                tier = 0;
            }
            if (worklists[tier].size() == 0) {
                tier++;
                continue;
            }
            int vertex = worklists[tier].removeLast();
            queuedTiers[vertex] &= (byte) ~(1 << tier);
            // (1 << tier) - 1 masks the earlier tiers, which have priority.
            boolean eligible = isEligible(vertex, tier) && (queuedTiers[vertex] & ((1 << tier) - 1)) == 0;
            if (eligible && !tryApplyRule(TIERS[tier], vertex) && tier + 1 < tierCount) {
                enqueueVertex(vertex, tier + 1);
            }
        }
    }

    /**
     * Merges twins, and tries {@link NeighbourhoodRemovalRule} above degree {@link SelectionThresholds#MAX_RULE_DEGREE}.
     * Requeues the neighbours of the remaining high-degree vertices, which a weight change does not mark dirty.
     */
    private void reduceHighDegreeVertices() {
        int before = graph.getVertexCount();
        if (policy.isEnabled(EngineComponent.TWINS)) {
            TwinReduction.mergeAllTwins(graph, /* adjacent= */ false);
            TwinReduction.mergeAllTwins(graph, /* adjacent= */ true);
            recordRemovals(EngineComponent.TWINS, before);
        }
        for (int vertex : graph.listVertices()) {
            if (graph.containsVertex(vertex)
                    && !hasLowDegree(vertex)
                    && !tryApplyRule(EngineComponent.HEAVY_VERTEX, vertex)) {
                graph.markNeighbourhoodDirty(vertex);
                enqueueDirtyVertices();
            }
        }
    }

    private boolean tryApplyRule(EngineComponent[] tier, int vertex) {
        for (EngineComponent component : tier) {
            if ((hasLowDegree(vertex) || component == EngineComponent.SIMPLICIAL_TRANSFER)
                    && tryApplyRule(component, vertex)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryApplyRule(EngineComponent component, int vertex) {
        int before = graph.getVertexCount();
        ReductionRule rule = rules.get(component);
        boolean applied = rule != null && rule.applyRule(graph, vertex);
        recordRemovals(component, before);
        return applied;
    }

    private void recordRemovals(EngineComponent rule, int verticesBefore) {
        if (graph.getVertexCount() != verticesBefore) {
            removed.put(rule, removed.getOrDefault(rule, 0) + verticesBefore - graph.getVertexCount());
        }
    }

    private boolean hasLowDegree(int vertex) {
        return graph.getDegree(vertex) <= SelectionThresholds.MAX_RULE_DEGREE;
    }

    private boolean isEligible(int vertex, int tier) {
        return graph.containsVertex(vertex) && (tier == 0 || hasLowDegree(vertex));
    }

    private void enqueueDirtyVertices() {
        for (int i = 0; i < graph.dirtyVertices.size(); i++) {
            enqueueVertex(graph.dirtyVertices.get(i), 0);
        }
        graph.dirtyVertices.truncate(0);
    }

    private void enqueueVertex(int vertex, int tier) {
        if (vertex >= queuedTiers.length) {
            queuedTiers = Arrays.copyOf(queuedTiers, graph.getIdCount() * 3 / 2 + 1);
        }
        if ((queuedTiers[vertex] >> tier & 1) == 0 && isEligible(vertex, tier)) {
            queuedTiers[vertex] |= (byte) (1 << tier);
            worklists[tier].add(vertex);
        }
    }

    private void applyLpReduction() {
        int[] vertices = graph.listVertices();
        for (int index : Bits.members(new LinearRelaxation(graph.createSnapshot(vertices)).findIncludedVertices())) {
            graph.includeVertex(vertices[index]);
        }
        recordRemovals(EngineComponent.LP_REDUCTION, vertices.length);
    }
}
