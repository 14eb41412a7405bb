package org.cliquebench.solver.hgamc;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.solver.support.Population;
import org.cliquebench.solver.support.RouletteWheel;
import org.cliquebench.util.Deadline;

/** One run of {@link Hgamc}. Section and figure numbers refer to Huang's paper. */
final class SteadyStateSearch {
    private static final double MUTATION_DECREMENT = 0.05;
    private static final int MIN_CUT_POINTS = 2;

    private final HgamcParameters parameters;
    private final SearchContext context;
    private final Rng random;
    /** The vertex at each position of a chromosome. */
    private final int[] order;

    private final Graph graph;
    private final LocalOptimiser optimiser;
    private final Population population;
    private final Population offspring;
    private final RouletteWheel wheel;
    private final double[] scaledFitness;
    private final long[] buffer;
    private int worstIndex;
    private long maxWeight = -1;

    SteadyStateSearch(Graph original, HgamcParameters parameters, SearchContext context) {
        this.parameters = parameters;
        this.context = context;
        this.random = context.random();
        // Section 4.2: vertices of high degree are contiguous, so crossover rarely separates them.
        this.order = GreedyCliques.sortVerticesDescending(original.vertexCount(), original::degree);
        this.graph = original.induced(order);
        this.optimiser = new LocalOptimiser(graph, parameters, random, context::stopped);
        this.population = new Population(parameters.population(), order.length);
        this.offspring = new Population(2, order.length);
        this.wheel = new RouletteWheel(population.size());
        this.scaledFitness = new double[population.size()];
        this.buffer = Bits.empty(order.length);
    }

    void runSearch() {
        for (int member = 0; member < population.size(); member++) {
            initialiseMember(member);
        }
        evolvePopulation();
        for (int relocation = 0; relocation < parameters.relocations() && !context.stopped(); relocation++) {
            Arrays.stream(population.rankMembersByFitness())
                    .skip(population.size() / 2)
                    .forEach(this::initialiseMember);
            evolvePopulation();
        }
    }

    /**
     * Runs generations until the total fitness has not increased for {@code stagnancy} consecutive generations (Figure
     * 3, section 4.8).
     */
    private void evolvePopulation() {
        int stagnant = 0;
        for (int generation = 0; stagnant < parameters.stagnancy() && !context.stopped(); generation++) {
            int periods = generation / parameters.period();
            if (stagnant == 0) {
                // Fitness values change only in a generation that resets stagnant to 0.
                worstIndex = population.findWorstIndex();
                scaleFitness(population.fitness, parameters, scaledFitness);
                wheel.setWeights(scaledFitness);
            }
            int firstParent = wheel.selectIndex(random);
            int secondParent = wheel.selectIndex(random);
            crossParents(
                    firstParent,
                    secondParent,
                    Math.max(
                            Math.min(MIN_CUT_POINTS, parameters.firstCutPoints()),
                            parameters.firstCutPoints() - 2 * periods));
            double mutationRate = Math.max(
                    parameters.lastMutationRate(), parameters.firstMutationRate() - MUTATION_DECREMENT * periods);
            for (int child = 0; child < 2 && context.nextStep(); child++) {
                if (random.chance(parameters.offspringSelectProbability())) {
                    Bits.flipRandomly(offspring.genes[child], order.length, mutationRate, random);
                }
                optimiseMember(offspring, child);
            }
            stagnant = replaceMember(offspring.rankMembersByFitness()[0], firstParent, secondParent) ? 0 : stagnant + 1;
        }
    }

    /**
     * Sets {@code member} to a random maximal clique, mutates it with probability {@code initialSelectProbability}, and
     * optimises it (section 4.3).
     */
    private void initialiseMember(int member) {
        if (context.nextStep()) {
            long[] genes = population.genes[member];
            Arrays.fill(genes, 0);
            long[] common = Bits.full(order.length);
            for (int vertex = Bits.pick(common, random); vertex >= 0; vertex = Bits.pick(common, random)) {
                Deadline.checkExpired();

                Bits.add(genes, vertex);
                graph.matrix().retainNeighbours(common, vertex);
            }
            if (random.chance(parameters.initialSelectProbability())) {
                Bits.flipRandomly(genes, order.length, parameters.initialMutateProbability(), random);
            }
            optimiseMember(population, member);
        }
    }

    /** Scales {@code fitness} linearly into {@code scaled}, from 1 to at most {@code scalingRatio} (section 4.4). */
    static void scaleFitness(long[] fitness, HgamcParameters parameters, double[] scaled) {
        long minFitness = Long.MAX_VALUE;
        long maxFitness = 0;
        for (long value : fitness) {
            minFitness = Math.min(minFitness, value);
            maxFitness = Math.max(maxFitness, value);
        }
        // With ratio = maxFitness / minFitness, the selection probabilities are proportional to fitness.
        double ratio =
                !parameters.stretchFitness() && (double) maxFitness < parameters.scalingRatio() * (double) minFitness
                        ? (double) maxFitness / (double) minFitness
                        : parameters.scalingRatio();
        long range = Math.max(1, maxFitness - minFitness);
        for (int member = 0; member < fitness.length; member++) {
            scaled[member] = 1 + (ratio - 1) * (double) (fitness[member] - minFitness) / (double) range;
        }
    }

    /**
     * Applies multi-point crossover (section 4.5.2). Each of the {@code cutPoints} swaps the suffixes, so alternate
     * segments are swapped.
     */
    private void crossParents(int firstParent, int secondParent, int cutPoints) {
        offspring.copyMember(0, population, firstParent);
        offspring.copyMember(1, population, secondParent);
        long[] first = offspring.genes[0];
        long[] second = offspring.genes[1];
        for (int cut = 0; cut < cutPoints; cut++) {
            int position = random.nextInt(order.length);
            long range = -1L << position;
            for (int i = position >>> 6; i < first.length; i++, range = -1L) {
                long exchanged = (first[i] ^ second[i]) & range;
                first[i] ^= exchanged;
                second[i] ^= exchanged;
            }
        }
    }

    /**
     * Replaces the nearer parent, the other parent or the worst member with {@code child}, if
     * {@link #selectReplacedMember} selects one (section 4.7). Returns whether the total fitness increased.
     */
    private boolean replaceMember(int child, int firstParent, int secondParent) {
        long[] genes = offspring.genes[child];
        boolean firstParentNearer = Bits.distance(genes, population.genes[firstParent])
                <= Bits.distance(genes, population.genes[secondParent]);
        int[] competitors = {
            firstParentNearer ? firstParent : secondParent, firstParentNearer ? secondParent : firstParent, worstIndex
        };
        int replacedIndex = selectReplacedMember(
                offspring.fitness[child], competitors, population.fitness, parameters.tieReplacesParent());
        if (replacedIndex < 0) {
            return false;
        }
        boolean gain = offspring.fitness[child] > population.fitness[replacedIndex];
        population.copyMember(replacedIndex, offspring, child);
        return gain;
    }

    /**
     * Returns the first of {@code competitors} (two parents, then the worst member) whose fitness is below
     * {@code childFitness}, or -1. {@code tieReplacesParent} decides a tie with a parent, which the paper does not
     * specify.
     */
    static int selectReplacedMember(long childFitness, int[] competitors, long[] fitness, boolean tieReplacesParent) {
        for (int i = 0; i < competitors.length; i++) {
            boolean replacedOnTie = tieReplacesParent && i < 2;
            if (childFitness > fitness[competitors[i]] || (replacedOnTie && childFitness == fitness[competitors[i]])) {
                return competitors[i];
            }
        }
        return -1;
    }

    private void optimiseMember(Population target, int index) {
        long[] genes = target.genes[index];
        target.fitness[index] = optimiser.optimiseChromosome(genes);
        long weight = graph.weights().sum(genes);
        if (weight > maxWeight) {
            maxWeight = weight;
            Arrays.fill(buffer, 0);
            Arrays.stream(Bits.members(genes)).forEach(position -> Bits.add(buffer, order[position]));
            context.offer(buffer, weight);
        }
    }
}
