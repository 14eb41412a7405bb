package org.cliquebench.solver.gem;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.Population;

/** One run of {@link WtHss}. */
final class WtHssSearch {
    private final WtHssParameters parameters;
    private final SearchContext context;
    private final Rng random;
    private final int vertexCount;
    private final CliqueRepairOperator repairOperator;
    private final Population population;
    private final Population child;

    WtHssSearch(Graph graph, WtHssParameters parameters, SearchContext context) {
        this.parameters = parameters;
        this.context = context;
        this.random = context.random();
        this.vertexCount = graph.vertexCount();
        this.repairOperator = new CliqueRepairOperator(graph, parameters, random, context::stopped);
        this.population = new Population(parameters.population(), vertexCount);
        this.child = new Population(1, vertexCount);
    }

    /** Runs the generations. Each non-duplicate child replaces the worst member of {@link #population}. */
    void runSearch() {
        for (int member = 0; member < population.size() && context.nextStep(); member++) {
            createChild(false);
            population.copyMember(member, child, 0);
        }
        for (int generation = 0; generation < parameters.generations() && context.nextStep(); generation++) {
            createChild(random.chance(parameters.crossoverRate()));
            if (!isDuplicate()) {
                population.copyMember(population.findWorstIndex(), child, 0);
            }
        }
    }

    private void createChild(boolean fromParents) {
        long[] genes = child.genes[0];
        if (fromParents) {
            crossParents(selectTournamentWinner(), selectTournamentWinner(), genes);
        } else {
            Arrays.fill(genes, 0);
        }
        Bits.flipRandomly(
                genes, vertexCount, fromParents ? parameters.mutationRate() : parameters.initialProbability(), random);
        child.fitness[0] = repairOperator.repairAndExtendClique(genes);
        context.offer(genes, child.fitness[0]);
    }

    /**
     * Copies each of {@code genes} from {@code firstParent} or {@code secondParent}, with probabilities proportional to
     * their fitness.
     */
    private void crossParents(int firstParent, int secondParent, long[] genes) {
        double total = (double) population.fitness[firstParent] + (double) population.fitness[secondParent];
        double probability = total == 0 ? 0.5 : (double) population.fitness[firstParent] / total;
        for (int i = 0; i < genes.length; i++) {
            long firstParentMask = random.nextBits(probability);
            genes[i] = (population.genes[firstParent][i] & firstParentMask)
                    | (population.genes[secondParent][i] & ~firstParentMask);
        }
    }

    private int selectTournamentWinner() {
        int first = random.nextInt(population.size());
        int second = random.nextInt(population.size());
        boolean firstFitter = population.fitness[first] >= population.fitness[second];
        return firstFitter == random.chance(parameters.tournamentProbability()) ? first : second;
    }

    private boolean isDuplicate() {
        for (int member = 0; member < population.size(); member++) {
            if (population.fitness[member] == child.fitness[0]
                    && Arrays.equals(population.genes[member], child.genes[0])) {
                return true;
            }
        }
        return false;
    }
}
