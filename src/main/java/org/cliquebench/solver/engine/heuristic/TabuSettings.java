package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.schedule.ResumableSearch;

/**
 * The settings of a {@link TabuSearch}. Each has the meaning of the {@code tabu} solver's parameter of the same name.
 */
public record TabuSettings(
        int tenure,
        double walkProbability,
        double forceProbability,
        int restartAfter,
        boolean configurationChecking,
        int sampledSwaps,
        boolean randomDrops) {

    /** Returns the settings of {@code component}, which must be a tabu search. */
    public static TabuSettings of(EngineComponent component) {
        return switch (component) {
            case PLATEAU_TABU ->
                withForcedInsertion(/* tenure= */ 1, /* probability= */ 0.001, /* restartAfter= */ 100_000);
            case LONG_TENURE_TABU ->
                withForcedInsertion(/* tenure= */ 10, /* probability= */ 0.001, /* restartAfter= */ 10_000);
            case PLEX_TABU ->
                withForcedInsertion(/* tenure= */ 3, /* probability= */ 0.0005, /* restartAfter= */ 20_000);
            case FORCING_PLEX_TABU ->
                withForcedInsertion(/* tenure= */ 1, /* probability= */ 0.1, /* restartAfter= */ 1000);
            case RANDOM_WALK_TABU -> withRandomWalk(/* tenure= */ 3, /* probability= */ 0.2, /* sampledSwaps= */ 0);
            case SAMPLED_SWAPS -> withRandomWalk(/* tenure= */ 1, /* probability= */ 0.05, /* sampledSwaps= */ 3);
            case CONFIGURATION_CHECKING ->
                withConfigurationChecking(/* walkProbability= */ 0.02, /* restartAfter= */ 500_000);
            case RESTARTING_CONFIGURATION_CHECKING ->
                withConfigurationChecking(/* walkProbability= */ 0.1, /* restartAfter= */ 500);
            default -> throw new IllegalArgumentException(component + " is not a tabu search");
        };
    }

    public ResumableSearch createSearch(Problem problem, SearchContext context) {
        return problem.k() > 1
                ? new PlexTabuSearch(problem, this, context)
                : new TabuSearch(new CliqueState(problem.graph()), this, context);
    }

    private static TabuSettings withForcedInsertion(int tenure, double probability, int restartAfter) {
        return new TabuSettings(tenure, 0, probability, restartAfter, false, 0, false);
    }

    /** Unequal weights produce few ties, so random moves provide the diversification. */
    private static TabuSettings withRandomWalk(int tenure, double probability, int sampledSwaps) {
        return new TabuSettings(tenure, probability, 0, 200_000, false, sampledSwaps, false);
    }

    private static TabuSettings withConfigurationChecking(double walkProbability, int restartAfter) {
        return new TabuSettings(0, walkProbability, 0, restartAfter, true, 0, false);
    }
}
