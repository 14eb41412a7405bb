package org.cliquebench.solver.gem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.branch.TreeSearch;
import org.cliquebench.solver.engine.policy.SelectionPolicy;

/** One run of {@link Gem}. Algorithm and section numbers refer to Pallantla's paper. */
final class GrenadeExplosionSearch {
    /** The node limit of one union search, so that it cannot consume the entire budget. */
    private static final int MAX_UNION_NODES = 2000;

    private final Graph graph;
    private final GemParameters parameters;
    private final SearchContext context;
    private final Rng random;
    private final int vertexCount;
    private final ShrapnelGenerator shrapnel;
    private final CliqueRepairOperator repairOperator;
    private final GrenadeLocation[] grenades;
    private final int[] idleIterations;
    private final long[] subgraph;
    private double radius;

    GrenadeExplosionSearch(Graph graph, GemParameters parameters, SearchContext context) {
        this.graph = graph;
        this.parameters = parameters;
        this.context = context;
        this.random = context.random();
        this.vertexCount = graph.vertexCount();
        this.shrapnel = new ShrapnelGenerator(vertexCount, random);
        this.repairOperator = new CliqueRepairOperator(graph, parameters, random, context::stopped);
        this.grenades = new GrenadeLocation[parameters.grenades()];
        this.idleIterations = new int[parameters.grenades()];
        this.subgraph = Bits.empty(vertexCount);
    }

    /** Runs the main loop (Algorithm 3.1). */
    void runSearch() {
        for (int grenade = 0; grenade < grenades.length; grenade++) {
            initialiseGrenade(grenade);
        }
        int activeCount = grenades.length;
        for (int iteration = 0;
                iteration < parameters.iterations() && activeCount > 0 && !context.stopped();
                iteration++) {
            activeCount = 0;
            radius = computeTerritoryRadius(iteration);
            for (int grenade = 0; grenade < grenades.length && !context.stopped(); grenade++) {
                if (!isAbandoned(grenade)) {
                    explodeGrenade(grenade);
                }
                if (isAbandoned(grenade) && parameters.replaceAbandoned()) {
                    initialiseGrenade(grenade);
                }
                activeCount += isAbandoned(grenade) ? 0 : 1;
            }
            if (parameters.unionGrenades() > 0 && !context.stopped()) {
                searchUnion();
            }
        }
    }

    /**
     * Returns the territory radius at {@code iteration}. With {@code shrinkTerritory}, it decreases linearly to 1, the
     * value of Table 3.1. Section 3.2 specifies only "gradually".
     */
    private double computeTerritoryRadius(int iteration) {
        double start = parameters.territoryRadius();
        boolean shrinks = parameters.shrinkTerritory() && start > 1;
        return shrinks ? start - (start - 1) * iteration / Math.max(1, parameters.iterations() - 1) : start;
    }

    /**
     * Searches the union of {@code unionGrenades} random grenades, and moves the first of them to the heaviest clique
     * found, if that is an improvement and passes the territory test.
     */
    private void searchUnion() {
        int[] order = IntStream.range(0, grenades.length).toArray();
        random.shuffle(order);
        int[] union = Arrays.stream(order)
                .limit(parameters.unionGrenades())
                .flatMap(index -> Arrays.stream(grenades[index].members))
                .sorted()
                .distinct()
                .toArray();
        long[] heaviest = requireNonNull(TreeSearch.searchWithNodeLimit(
                        Problem.clique(graph.induced(union)), MAX_UNION_NODES, SelectionPolicy.DEFAULT, context)
                .getSolution());
        Arrays.fill(subgraph, 0);
        Arrays.stream(Bits.members(heaviest)).forEach(vertex -> Bits.add(subgraph, union[vertex]));
        if (context.nextStep()) {
            int grenade = order[0];
            long loss = repairOperator.repairAndExtendClique(subgraph);
            if (loss > grenades[grenade].loss && !isEliminated(grenade)) {
                moveGrenade(grenade, loss);
            }
        }
    }

    private void moveGrenade(int grenade, long loss) {
        context.offer(subgraph, loss);
        grenades[grenade] = new GrenadeLocation(subgraph, loss);
        idleIterations[grenade] = 0;
    }

    /** Moves {@code grenade} to a random maximal clique (Algorithm 3.2). */
    private void initialiseGrenade(int grenade) {
        if (context.nextStep()) {
            Arrays.fill(subgraph, 0);
            Bits.flipRandomly(subgraph, vertexCount, parameters.initialProbability(), random);
            moveGrenade(grenade, repairOperator.repairAndExtendClique(subgraph));
        }
    }

    /** Generates shrapnel, and moves {@code grenade} to the best improving piece (Algorithms 3.3, 3.4 and 3.7). */
    private void explodeGrenade(int grenade) {
        GrenadeLocation origin = grenades[grenade];
        GrenadeLocation best = origin;
        for (int piece = 0; piece < parameters.shrapnel() && context.nextStep(); piece++) {
            if (grenades.length > 1 && random.chance(parameters.borrowProbability())) {
                shrapnel.replaceWithGrenadeVertices(
                        origin, grenades[selectOtherGrenade(grenade)], parameters.borrowedVertices(), subgraph);
            } else {
                shrapnel.replaceWithRandomVertices(origin, parameters.replacedVertices(), subgraph);
            }
            long loss = repairOperator.repairAndExtendClique(subgraph);
            // Only an improving piece needs the territory test.
            if (loss > best.loss && !isEliminated(grenade)) {
                best = new GrenadeLocation(subgraph, loss);
                context.offer(subgraph, loss);
            }
        }
        idleIterations[grenade] = best.loss > origin.loss ? 0 : idleIterations[grenade] + 1;
        grenades[grenade] = best;
    }

    private boolean isAbandoned(int grenade) {
        return idleIterations[grenade] > parameters.abandonAfter();
    }

    /**
     * Whether {@link #subgraph} fails the territory test in line 5 of Algorithms 3.3 and 3.4. The paper does not
     * specify whose territory applies, so {@code ownTerritory} selects it.
     */
    private boolean isEliminated(int grenade) {
        if (parameters.ownTerritory()) {
            return isInTerritory(grenade);
        }
        for (int other = 0; other < grenades.length; other++) {
            if (other != grenade && isInTerritory(other)) {
                return true;
            }
        }
        return false;
    }

    private boolean isInTerritory(int grenade) {
        return Bits.distance(subgraph, grenades[grenade].set) < radius;
    }

    private int selectOtherGrenade(int grenade) {
        int other = random.nextInt(grenades.length - 1);
        return other < grenade ? other : other + 1;
    }
}
