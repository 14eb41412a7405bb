package org.cliquebench.solver.engine;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.MillisecondBenchmarkBase;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.TestContexts;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.GraphFeatures.GraphProperty;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.schedule.LocalIncumbent;
import org.cliquebench.solver.engine.schedule.MemoryBudget;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times each search for a fixed amount of modelled work. An operation is one modelled nanosecond, so the score is the
 * ratio of actual to modelled time, and 1 means that the cost model is exact.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class WorkBenchmark extends MillisecondBenchmarkBase {
    private static final int WORK = 20_000_000;

    /**
     * The component, k, the vertex count, the maximum weight, and the {@code kind} of {@link #getConflictProbability}.
     */
    @Param({
        "PLATEAU_TABU 1 1000 1 0.1",
        "RANDOM_WALK_TABU 1 1000 200 0.1",
        "SAMPLED_SWAPS 1 1000 200 0.1",
        "CONFIGURATION_CHECKING 1 1000 200 0.1",
        "VERTEX_PENALTIES 1 1000 1 0.1",
        "GROUP_PRICES 1 1000 200 0.008",
        "FIXED_SIZE_TABU 3 1000 1 0.1",
        "PLEX_TABU 3 1000 1 0.5",
        "PLEX_TABU 3 1000 200 0.5",
        "ANNEALING 1 1000 200 0.008",
        "ANNEALING 2 1000 1 0.008",
        "TREE 1 400 1 0.1",
        "TREE 1 400 200 0.1",
        "TREE 1 2000 200 0.5",
        "TREE 3 400 1 0.5",
        "VERTEX_BRANCHING 1 1000 1 0.005",
        "CUT_BRANCHING 1 300 1 halves",
        "ELIMINATION 1 300 200 band"
    })
    public String search;

    private EngineComponent component;
    private SearchContext context;
    private SearchFactory factory;
    private LocalIncumbent best;
    private @Nullable ResumableSearch running;
    /** Work that exceeds {@link #WORK} in one invocation is deducted from the next invocation. */
    private long remainingWork;

    @Setup
    public void setUp() {
        String[] tokens = search.split(" ", -1);
        int vertices = Integer.parseInt(tokens[2]);
        Rng random = new Rng(1);
        Graph graph = GraphBuilder.fromPredicate(
                        vertices, (first, second) -> !random.chance(getConflictProbability(tokens[4], first, second)))
                .withWeights(Weights.of(vertices, vertex -> 1 + random.nextInt(Integer.parseInt(tokens[3]))));
        Problem problem = new Problem(ProblemKind.K_PLEX, Integer.parseInt(tokens[1]), graph);
        ProblemRepresentation representation = new ProblemRepresentation(problem, SelectionPolicy.DEFAULT);
        component = EngineComponent.valueOf(tokens[0]);
        context = TestContexts.createUnlimitedContext(problem);
        factory = new SearchFactory(
                new Engine(SelectionPolicy.DEFAULT, OptionalInt.empty(), 1, new MemoryBudget()),
                representation,
                context);
        if (component == EngineComponent.CUT_BRANCHING
                && !representation.getFeatures(context).hasProperty(GraphProperty.SPARSE_CUT)) {
            throw new IllegalStateException("the graph has no sparse cut");
        }
        restartSearch();
    }

    /** {@code kind} is a uniform probability, "halves" for a sparse cut, or "band" for a low treewidth. */
    private static double getConflictProbability(String kind, int first, int second) {
        return switch (kind) {
            case "halves" -> (first + second) % 2 == 0 ? 0.1 : 0.001;
            case "band" -> Math.abs(first - second) <= 14 ? 0.25 : 0;
            default -> Double.parseDouble(kind);
        };
    }

    @Benchmark
    @OperationsPerInvocation(WORK)
    public long countedNanosecond() {
        remainingWork += WORK;
        while (remainingWork > 0) {
            ResumableSearch current = requireNonNull(running, "the search is not applicable to this graph");
            boolean resumable = context.within(best, localContext -> current.runSlice(remainingWork));
            remainingWork -= current.collectWork();
            if (!resumable) {
                restartSearch();
            }
        }
        return best.getBestWeight();
    }

    private void restartSearch() {
        best = new LocalIncumbent(-1, Long.MAX_VALUE);
        context.within(best, localContext -> {
            running = factory.buildSearch(component, SelectionPolicy.CallerRole.FIRST_THREAD);
            return true;
        });
    }
}
