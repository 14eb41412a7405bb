package org.cliquebench.solver.hga;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.Population;
import org.cliquebench.solver.support.RouletteWheel;

/** One run of {@link Hga}. */
final class HybridGeneticSearch {
    private static final int FAMILY_SIZE = 4;

    private enum PopulationRole {
        MAIN,
        SECONDARY
    }

    private final HgaParameters parameters;
    private final SearchContext context;
    private final Rng random;
    private final int vertexCount;
    private final CliqueHeuristic heuristic;
    private final DiversifyingLocalSearch exploringSearch;
    private final FitnessSharing sharing;
    private final double[] sharedFitness;
    private final RouletteWheel wheel;
    private final int migrantCount;
    /** The two children at indexes 0 and 1, and their parents at indexes 2 and 3. */
    private final Population family;

    private Population main;
    private Population secondary;
    private Population next;

    HybridGeneticSearch(Graph graph, HgaParameters parameters, SearchContext context) {
        int size = parameters.population();
        this.parameters = parameters;
        this.context = context;
        this.random = context.random();
        this.vertexCount = graph.vertexCount();
        this.heuristic = new CliqueHeuristic(graph, parameters.dropProbability(), random);
        this.exploringSearch = new DiversifyingLocalSearch(graph, context);
        this.sharing = new FitnessSharing(
                parameters.sigmaShare(), parameters.sharingExponent(), vertexCount, context::stopped);
        this.sharedFitness = new double[size];
        this.wheel = new RouletteWheel(size);
        this.migrantCount =
                parameters.migrationRate() == 0 ? 0 : (int) Math.max(1, Math.round(parameters.migrationRate() * size));
        this.secondary =
                new Population(migrantCount == 0 ? 0 : computeSecondarySize(parameters, migrantCount), vertexCount);
        this.family = new Population(FAMILY_SIZE, vertexCount);
        this.main = new Population(size, vertexCount);
        this.next = new Population(size, vertexCount);
    }

    /** Runs the generational loop with migration (Figures 1 and 3 of the paper). */
    void runSearch() {
        randomisePopulation(main, PopulationRole.MAIN);
        recordGeneration();
        for (int generation = 0; generation < parameters.generations() && !context.stopped(); generation++) {
            main = createGeneration(main, PopulationRole.MAIN);
            if (migrantCount > 0) {
                if (parameters.evolveSecondary() && generation > 0) {
                    secondary = createGeneration(secondary, PopulationRole.SECONDARY);
                } else {
                    randomisePopulation(secondary, PopulationRole.SECONDARY);
                }
                migrateBestMembers();
            }
            recordGeneration();
        }
    }

    private void randomisePopulation(Population population, PopulationRole role) {
        for (int index = 0; index < population.size() && context.nextStep(); index++) {
            Arrays.fill(population.genes[index], 0);
            if (!isFeedbackEnabled(role)) {
                Bits.flipRandomly(population.genes[index], vertexCount, parameters.initialProbability(), random);
            }
            convertToClique(population, index, role);
        }
    }

    /**
     * Copies the elites of {@code parents}, and fills the remaining slots with the two fittest members of each
     * {@link #family}.
     */
    private Population createGeneration(Population parents, PopulationRole role) {
        sharing.computeSharedFitness(parents, sharedFitness);
        wheel.setWeights(sharedFitness);
        int filled = 0;
        for (int[] ranking = parents.rankMembersByFitness();
                filled < Math.min(parameters.elites(), parents.size() - 1);
                filled++) {
            next.copyMember(filled, parents, ranking[filled]);
        }
        while (filled < next.size() && !context.stopped()) {
            createOffspring(parents, wheel.selectIndex(random), wheel.selectIndex(random), role);
            int[] ranking = family.rankMembersByFitness();
            for (int kept = 0; kept < 2 && filled < next.size(); kept++) {
                next.copyMember(filled++, family, ranking[kept]);
            }
        }
        Population children = next;
        next = parents;
        return children;
    }

    private void createOffspring(Population parents, int firstParent, int secondParent, PopulationRole role) {
        for (int member = 0; member < FAMILY_SIZE; member++) {
            family.copyMember(member, parents, member % 2 == 0 ? firstParent : secondParent);
        }
        if (random.chance(parameters.crossoverRate())) {
            applyUniformCrossover(family.genes[0], family.genes[1]);
        }
        for (int child = 0; child < 2 && context.nextStep(); child++) {
            mutateChromosome(family.genes[child]);
            convertToClique(family, child, role);
        }
    }

    private void mutateChromosome(long[] genes) {
        if (parameters.mutateByReplacement()) {
            replaceMembers(genes, vertexCount, parameters.mutationRate(), random);
        } else {
            Bits.flipRandomly(genes, vertexCount, parameters.mutationRate(), random);
        }
    }

    /**
     * Replaces each member of {@code genes} with a random non-member, with probability {@code rate}. Section IV.C
     * replaces "current nodes by other random nodes".
     */
    static void replaceMembers(long[] genes, int vertexCount, double rate, Rng random) {
        int[] members = Bits.members(genes);
        for (int member : members) {
            if (members.length < vertexCount && random.chance(rate)) {
                int other = random.nextInt(vertexCount);
                while (Bits.contains(genes, other)) {
                    other = random.nextInt(vertexCount);
                }
                Bits.remove(genes, member);
                Bits.add(genes, other);
            }
        }
    }

    /** With {@code evolveSecondary}, both populations share the buffer {@link #next}, so their sizes must be equal. */
    private static int computeSecondarySize(HgaParameters parameters, int migrantCount) {
        return parameters.evolveSecondary()
                ? parameters.population()
                : (int) Math.max(migrantCount, Math.round(parameters.secondarySize() * parameters.population()));
    }

    private void applyUniformCrossover(long[] first, long[] second) {
        for (int i = 0; i < first.length; i++) {
            long exchanged = (first[i] ^ second[i]) & random.nextLong();
            first[i] ^= exchanged;
            second[i] ^= exchanged;
        }
    }

    /** Replaces the {@link #migrantCount} worst members of {@link #main} with the best of {@link #secondary}. */
    private void migrateBestMembers() {
        int[] secondaryRanking = secondary.rankMembersByFitness();
        int[] mainRanking = main.rankMembersByFitness();
        for (int i = 0; i < migrantCount; i++) {
            main.copyMember(mainRanking[main.size() - 1 - i], secondary, secondaryRanking[i]);
        }
    }

    private void convertToClique(Population population, int index, PopulationRole role) {
        long[] genes = population.genes[index];
        if (isFeedbackEnabled(role)) {
            addFeedback(genes, main, parameters.initialProbability(), random);
        }
        heuristic.relaxChromosome(genes, parameters.relaxedVertices());
        population.fitness[index] = heuristic.repairAndExtendClique(genes);
        context.offer(genes, population.fitness[index]);
        if (role == PopulationRole.SECONDARY && parameters.secondaryMoves() > 0) {
            population.fitness[index] = exploringSearch.improveClique(genes, parameters.secondaryMoves());
        }
    }

    private boolean isFeedbackEnabled(PopulationRole role) {
        return role == PopulationRole.SECONDARY && parameters.feedback();
    }

    /**
     * Adds each vertex of a random chromosome of {@code source} to {@code genes} with {@code probability}, so in
     * proportion to its frequency in {@code source}. This is the "cultural" feedback of the paper's conclusion.
     */
    static void addFeedback(long[] genes, Population source, double probability, Rng random) {
        long[] model = source.genes[random.nextInt(source.size())];
        for (int i = 0; i < genes.length; i++) {
            genes[i] |= model[i] & random.nextBits(probability);
        }
    }

    /** Records the fitness statistics of {@link #main}, unless a stop may have truncated the generation. */
    private void recordGeneration() {
        if (parameters.recordGenerations() && !context.stopped()) {
            LongSummaryStatistics range = Arrays.stream(main.fitness).summaryStatistics();
            double mean = Arrays.stream(main.fitness).asDoubleStream().sum() / main.size();
            context.recordGeneration(range.getMin(), mean, range.getMax());
        }
    }
}
