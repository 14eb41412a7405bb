package org.cliquebench.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SearchExplanation;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.bound.ClusterBound;
import org.cliquebench.solver.engine.bound.FractionalCliqueCover;
import org.cliquebench.solver.engine.branch.BucketElimination;
import org.cliquebench.solver.engine.branch.CutBranching;
import org.cliquebench.solver.engine.branch.MaximalCliqueEnumerator;
import org.cliquebench.solver.engine.branch.RestartingTreeSearch;
import org.cliquebench.solver.engine.branch.SparseBucketElimination;
import org.cliquebench.solver.engine.branch.SubproblemFactory;
import org.cliquebench.solver.engine.branch.TreeSearch;
import org.cliquebench.solver.engine.branch.VertexBranching;
import org.cliquebench.solver.engine.heuristic.BeliefDecimation;
import org.cliquebench.solver.engine.heuristic.CliqueState;
import org.cliquebench.solver.engine.heuristic.FixedSizeSearch;
import org.cliquebench.solver.engine.heuristic.GroupPriceSearch;
import org.cliquebench.solver.engine.heuristic.IndependentSetAnnealing;
import org.cliquebench.solver.engine.heuristic.MinConflictsSearch;
import org.cliquebench.solver.engine.heuristic.PenaltySearch;
import org.cliquebench.solver.engine.heuristic.PlexAnnealing;
import org.cliquebench.solver.engine.heuristic.TabuSearch;
import org.cliquebench.solver.engine.heuristic.TabuSettings;
import org.cliquebench.solver.engine.heuristic.WeightedMinConflictsSearch;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.GraphFeatures;
import org.cliquebench.solver.engine.policy.GraphFeatures.GraphProperty;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.policy.SelectionPolicy.CallerRole;
import org.cliquebench.solver.engine.policy.SelectionPolicy.SelectedSearch;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.reduce.LinearRelaxation;
import org.cliquebench.solver.engine.schedule.DecayFeedback;
import org.cliquebench.solver.engine.schedule.EliteSolutionPool;
import org.cliquebench.solver.engine.schedule.FallbackSearch;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.schedule.Scheduler;
import org.cliquebench.solver.engine.schedule.SchedulingParameters;
import org.cliquebench.solver.engine.structure.CliquePartition;
import org.cliquebench.solver.engine.structure.ConstraintNetwork;
import org.cliquebench.solver.engine.structure.EdgeCliqueCover;
import org.jspecify.annotations.Nullable;

/**
 * Builds the searches that the {@link SelectionPolicy} selects for one subproblem and thread, under a
 * {@link Scheduler}.
 */
final class SearchFactory {
    private static final int CLUSTER_NODE_LIMIT = 3000;
    /**
     * With equal weights, the maximum gap between bound and incumbent, in vertices, at which the bound is often tight.
     */
    private static final int SMALL_GAP_VERTICES = 2;

    private final Engine engine;
    private final SelectionPolicy policy;
    private final ProblemRepresentation representation;
    private final GraphFeatures features;
    private final SearchContext context;
    private @Nullable CliqueState template;
    private Optional<EdgeCliqueCover> edgeCover = Optional.empty();
    private boolean edgeCoverComputed;

    SearchFactory(Engine engine, ProblemRepresentation representation, SearchContext context) {
        this.engine = engine;
        this.policy = engine.policy();
        this.representation = representation;
        this.features = representation.getFeatures(context);
        this.context = context;
    }

    /** Returns a scheduler of the local searches, with the exact searches as one nested entry. */
    ResumableSearch buildPortfolio() {
        OptionalInt warmUpMoves = engine.warmUpMoves();
        if (warmUpMoves.isEmpty()) {
            List<Scheduler.Entry> entries =
                    createEntries(policy.selectLocalSearches(features), CallerRole.FIRST_THREAD);
            entries.add(new Scheduler.Entry(
                    null, SelectionPolicy.getExactScheduling(features), this::boundAndBuildExactSearches));
            return new Scheduler(entries, new EliteSolutionPool(), 0, context);
        }
        List<Scheduler.Entry> entries =
                createEntries(policy.selectWarmUpSearches(features, warmUpMoves.getAsInt()), CallerRole.FIRST_THREAD);
        entries.add(new Scheduler.Entry(
                null, SchedulingParameters.of(Math.max(1, entries.size())), this::boundAndBuildExactSearches));
        long smallGap = features.equalWeights()
                ? SMALL_GAP_VERTICES
                        * representation.getProblem().graph().weights().get(0)
                : 0;
        Scheduler exact =
                new Scheduler(entries, new DecayFeedback(SubproblemIncumbent.of(context), smallGap), 0, context);
        return SelectionPolicy.hasCompleteSearch(features)
                ? exact
                : new FallbackSearch(exact, this::buildLocalSearches, context);
    }

    private ResumableSearch buildLocalSearches() {
        return new Scheduler(
                createEntries(policy.selectLocalSearches(features), CallerRole.FIRST_THREAD),
                new EliteSolutionPool(),
                0,
                context);
    }

    private ResumableSearch boundAndBuildExactSearches() {
        if (!representation.claimFirstThread()) {
            return buildExactSearches(CallerRole.OTHER_THREAD);
        }
        for (EngineComponent bound : policy.selectBounds(features)) {
            if (!SubproblemIncumbent.of(context).isSolved()) {
                SearchExplanation.attributeImprovements(
                        context,
                        bound.toString(),
                        () -> context.offerBound(Math.max(computeBound(bound), context.bestWeight())));
            }
        }
        return buildExactSearches(CallerRole.FIRST_THREAD);
    }

    private ResumableSearch buildExactSearches(CallerRole role) {
        List<SelectedSearch> selected =
                SubproblemIncumbent.of(context).isSolved() ? List.of() : policy.selectExactSearches(features, role);
        return new Scheduler(
                createEntries(selected, role),
                null,
                role == CallerRole.NESTED ? representation.getCutSearchWork() : 0,
                context);
    }

    private List<Scheduler.Entry> createEntries(List<SelectedSearch> selected, CallerRole role) {
        List<Scheduler.Entry> entries = new ArrayList<>();
        for (SelectedSearch choice : selected) {
            entries.add(new Scheduler.Entry(
                    choice.component().toString(), choice.scheduling(), () -> buildSearch(choice.component(), role)));
        }
        return entries;
    }

    /** Returns null if the graph lacks the structure that {@code component} requires. */
    @Nullable
    ResumableSearch buildSearch(EngineComponent component, CallerRole role) {
        return switch (component) {
            case VERTEX_PENALTIES -> new PenaltySearch(createEmptyClique(), context);
            case GROUP_PRICES ->
                getEdgeCover()
                        .map(groups ->
                                new GroupPriceSearch(representation.getProblem().graph(), groups, context))
                        .orElse(null);
            case FIXED_SIZE_TABU -> new FixedSizeSearch(representation.getProblem(), context);
            case GROUP_SEARCH -> buildGroupSearch();
            case BELIEF_PROPAGATION ->
                getEdgeCover()
                        .filter(groups -> groups.getMeanSize() >= SelectionThresholds.MIN_BELIEF_GROUP_SIZE)
                        .map(groups ->
                                new BeliefDecimation(representation.getProblem().graph(), groups, context))
                        .orElse(null);
            case ANNEALING ->
                features.k() > 1
                        ? new PlexAnnealing(representation.getProblem(), context)
                        : new IndependentSetAnnealing(representation.getConflictGraph(), policy, context);
            case TREE ->
                policy.plansTreeFirst(features, role)
                        ? new TreeSearch(representation.getSearchTree(context), context)
                        : new RestartingTreeSearch(representation.getProblem(), policy, context);
            case VERTEX_BRANCHING ->
                new VertexBranching(
                        representation.getConflictGraph(),
                        representation.getDecisionPrefixes(role == CallerRole.NESTED ? 1 : engine.threads()),
                        createSubproblemFactory());
            case CUT_BRANCHING ->
                new CutBranching(
                        representation.getConflictGraph(),
                        representation.getCutSide(),
                        SelectionPolicy.estimateCutBranchingWork(features),
                        createSubproblemFactory());
            case ELIMINATION ->
                features.hasProperty(GraphProperty.LOW_TREEWIDTH)
                        ? new BucketElimination(
                                representation.getConflictGraph(), representation.getBags(), engine.memory(), context)
                        : null;
            case SPARSE_ELIMINATION ->
                new SparseBucketElimination(
                        representation.getConflictGraph(),
                        features.k(),
                        SelectionThresholds.MAX_SUMS + SelectionThresholds.MAX_SUMS_PER_VERTEX * features.vertexCount(),
                        engine.memory(),
                        context);
            default ->
                features.k() > 1
                        ? TabuSettings.of(component).createSearch(representation.getProblem(), context)
                        : new TabuSearch(createEmptyClique(), TabuSettings.of(component), context);
        };
    }

    private @Nullable ResumableSearch buildGroupSearch() {
        Graph graph = representation.getProblem().graph();
        CliquePartition partition = CliquePartition.of(
                        graph, (long) (SelectionThresholds.MAX_PARTITION_BOUND_RATIO * (double) context.bestWeight()))
                .orElse(null);
        if (partition == null
                || (long) partition.groups.size() * features.vertexCount() > SelectionThresholds.MAX_CONSTRAINT_WORDS) {
            return null;
        }
        context.offerBound(partition.getBound());
        ConstraintNetwork constraints = new ConstraintNetwork(graph, partition.groups.toArray(new int[0][]));
        return features.equalWeights()
                ? new MinConflictsSearch(graph, constraints, context)
                : new WeightedMinConflictsSearch(graph, constraints, context);
    }

    private long computeBound(EngineComponent component) {
        return switch (component) {
            case CLIQUE_COVER -> representation.getCoverBound();
            case CLUSTER_BOUND ->
                ClusterBound.computeBound(
                        representation.getConflictGraph(),
                        context.bestWeight(),
                        cluster -> TreeSearch.searchWithNodeLimit(
                                        Problem.clique(cluster.toCliqueGraph()), CLUSTER_NODE_LIMIT, policy, context)
                                .getBound());
            case FRACTIONAL_COVER -> {
                if (!SelectionPolicy.shouldPriceCliques(
                        features, SubproblemIncumbent.of(context).getBound(), context.bestWeight())) {
                    yield Long.MAX_VALUE;
                }
                Graph conflicts = representation.getProblem().graph().complement();
                MaximalCliqueEnumerator groups = new MaximalCliqueEnumerator(conflicts, Long.MIN_VALUE);
                yield FractionalCliqueCover.computeBound(
                        conflicts, () -> groups.findNextClique() ? groups.getVertices() : null, context.bestWeight());
            }
            // The all-halves vector is feasible, so the LP bound is at least half of the total weight.
            default ->
                SubproblemIncumbent.of(context).getBound()
                                > representation.getProblem().graph().weights().total() / 2
                        ? new LinearRelaxation(representation.getConflictGraph()).computeBound()
                        : Long.MAX_VALUE;
        };
    }

    private SubproblemFactory createSubproblemFactory() {
        return new SubproblemFactory(
                policy,
                conflicts -> new SearchFactory(engine, new ProblemRepresentation(conflicts, 1, true, policy), context)
                        .buildExactSearches(CallerRole.NESTED),
                context);
    }

    /** Caches {@code edgeCover}, because {@link GroupPriceSearch} and {@link BeliefDecimation} both use it. */
    private Optional<EdgeCliqueCover> getEdgeCover() {
        if (!edgeCoverComputed) {
            edgeCoverComputed = true;
            edgeCover = EdgeCliqueCover.of(representation.getProblem().graph());
        }
        return edgeCover;
    }

    private CliqueState createEmptyClique() {
        template =
                template == null ? new CliqueState(representation.getProblem().graph()) : template.createEmptyCopy();
        return template;
    }
}
