package org.cliquebench.solver.engine.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.IntList;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.policy.BranchingStrategy;
import org.cliquebench.solver.engine.policy.BranchingStrategy.Order;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.VertexOrder;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;

class TreeSearchTest {
    /**
     * There is no initial incumbent, so each strategy must find the optimum. The sizes span the delegation thresholds.
     */
    @Property(seed = "1", tries = 60)
    void runSliceFindsReferenceOptimumWithEveryStrategy(@ForAll long seed, @ForAll boolean weighted) {
        int kind = Math.floorMod(seed, 4);
        Graph graph = TestGraphs.createRandomGraph(
                List.of(40, 70, 150, 320).get(kind),
                List.of(0.88, 0.7, 0.45, 0.3).get(kind),
                seed,
                1,
                weighted ? 40 : 1);
        long optimum = computeReferenceOptimum(graph, 1);
        OrderedGraph unordered = OrderedGraph.of(graph);
        OrderedGraph lightestFirst = unordered.induceSubgraph(
                VertexOrder.sortByWeight(unordered, Bits.members(Bits.full(unordered.size())), 1));
        for (BranchingPlan plan : List.of(
                createPlan(unordered, new BranchingStrategy(Order.SMALLEST_LAST, true, false, true), 0),
                createPlan(unordered, new BranchingStrategy(Order.SMALLEST_LAST, true, true, false), 0),
                createPlan(unordered, new BranchingStrategy(Order.SMALLEST_LAST, true, true, true), 0),
                createPlan(lightestFirst, new BranchingStrategy(Order.LIGHTEST_FIRST, true, false, false), 0))) {
            assertFindsOptimum(
                    optimum,
                    Problem.clique(graph),
                    SearchTree.of(Problem.clique(graph), plan, Bits.empty(graph.vertexCount()), 0));
        }
    }

    private static BranchingPlan createPlan(OrderedGraph graph, BranchingStrategy strategy, double work) {
        return new BranchingPlan(graph, strategy, SelectionPolicy.DEFAULT, work);
    }

    @Property(seed = "5", tries = 40)
    void tightenBoundLowersOpenBoundWhenEstimatedWorkIsHigh(@ForAll long seed, @ForAll boolean weighted) {
        Graph graph = TestGraphs.createRandomGraph(90, 0.4, seed, 1, weighted ? 40 : 1);
        BranchingPlan longPlan =
                createPlan(OrderedGraph.of(graph), new BranchingStrategy(Order.SMALLEST_LAST, true, true, true), 1e15);
        SearchTree tree = SearchTree.of(Problem.clique(graph), longPlan, Bits.empty(90), 0);
        long before = tree.getOpenBound();
        long optimum = computeReferenceOptimum(graph, 1);
        while (tree.tightenBound() > 0) {
            assertThat(tree.getOpenBound()).isGreaterThanOrEqualTo(optimum);
        }
        assertThat(tree.getOpenBound()).isLessThan(before);
        assertFindsOptimum(optimum, Problem.clique(graph), tree);
    }

    @Property(seed = "2", tries = 150)
    void runSliceFindsReferenceOptimumForRandomPlexProblems(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int k, @ForAll boolean weighted) {
        Graph graph = TestGraphs.createRandomGraph(
                k < 4 ? 24 : 17,
                k > 7 ? 0.25 : 0.3 + Math.floorMod(seed, 5) * 0.1,
                seed,
                weighted ? 0 : 1,
                weighted ? 30 : 1);
        Problem problem = new Problem(ProblemKind.K_PLEX, k, graph);
        assertFindsOptimum(
                computeReferenceOptimum(graph, k), problem, SearchTree.of(problem, 0, false, SelectionPolicy.DEFAULT));
    }

    /** Omits the greedy incumbent, which on graphs of 17 vertices would hide errors in the bounds. */
    @Property(seed = "4", tries = 200)
    void runSliceFindsReferenceOptimumWithPooledSlackBound(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 8) int k, @ForAll boolean weighted) {
        Graph graph = TestGraphs.createRandomGraph(17, 0.3 + Math.floorMod(seed, 3) * 0.1, seed, 1, weighted ? 3 : 1);
        Problem problem = new Problem(ProblemKind.K_PLEX, k, graph);
        BranchingPlan plan = BranchingPlan.createDefaultPlan(problem, OrderedGraph.of(graph), SelectionPolicy.DEFAULT);
        assertFindsOptimum(computeReferenceOptimum(graph, k), problem, SearchTree.of(problem, plan, Bits.empty(17), 0));
    }

    @Property(seed = "3", tries = 30)
    void induceSubgraphCopiesSelectedRowsAndColumns(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int count) {
        Graph graph = TestGraphs.createRandomGraph(200, 0.5, seed);
        int[] order = IntStream.range(0, 200).toArray();
        new Rng(seed).shuffle(order);
        int[] chosen = Arrays.copyOf(order, count);
        assertThat(OrderedGraph.of(graph).induceSubgraph(chosen).rows)
                .isDeepEqualTo(OrderedGraph.of(graph.induced(chosen)).rows);
    }

    private static void assertFindsOptimum(long optimum, Problem problem, SearchTree tree) {
        Configuration<?> solver = ScriptedSolver.of("tree", (core, context) -> {
            TreeSearch search = new TreeSearch(tree, context);
            while (search.runSlice(20_000)) {
                assertThat(search.estimateProgress()).isBetween(0.0, 1.0);
                assertThat(SubproblemIncumbent.of(context).getBound()).isGreaterThanOrEqualTo(optimum);
            }
        });
        Solution solution = SolverRunner.runSolver(new Reduction(problem), solver, Budget.NONE, 1)
                .solution();
        assertThat(Verifier.findViolation(problem, solution)).isEmpty();
        assertThat(solution.value().longValue()).isEqualTo(optimum);
    }

    private static long computeReferenceOptimum(Graph graph, int k) {
        return searchExtensions(
                graph,
                k,
                new ArrayList<>(),
                IntStream.range(0, graph.vertexCount()).toArray(),
                0,
                0);
    }

    /** Enumerates every extension that the total candidate weight does not prune. */
    private static long searchExtensions(
            Graph graph, int k, List<Integer> members, int[] candidates, long weight, long bestBefore) {
        long best = Math.max(bestBefore, weight);
        long rest = Arrays.stream(candidates).mapToLong(graph.weights()::get).sum();
        for (int i = 0; i < candidates.length && weight + rest > best; i++) {
            members.add(candidates[i]);
            IntList feasible = new IntList();
            for (int later = i + 1; later < candidates.length; later++) {
                if (k == 1
                        ? graph.adjacent(candidates[i], candidates[later])
                        : canAddVertex(graph, k, members, candidates[later])) {
                    feasible.add(candidates[later]);
                }
            }
            best = searchExtensions(
                    graph,
                    k,
                    members,
                    feasible.toArray(),
                    weight + graph.weights().get(candidates[i]),
                    best);
            members.remove(members.size() - 1);
            rest -= graph.weights().get(candidates[i]);
        }
        return best;
    }

    private static boolean canAddVertex(Graph graph, int k, List<Integer> members, int vertex) {
        List<Integer> extended = new ArrayList<>(members);
        extended.add(vertex);
        for (int member : extended) {
            int nonNeighbourCount = 0;
            for (int other : extended) {
                nonNeighbourCount += graph.adjacent(member, other) ? 0 : 1;
            }
            if (nonNeighbourCount > k) {
                return false;
            }
        }
        return true;
    }
}
