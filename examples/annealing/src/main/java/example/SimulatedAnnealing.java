package example;

import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.Parameter;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.Solver;

/**
 * Simulated annealing, as in section 3.1.2 of the GRASP proposal: draw a neighbour, take it if it is better or else with
 * Boltzmann's probability, and cool. The proposal leaves the neighbourhood and the schedule open. Its exponent lacks the
 * minus sign without which every move would be taken.
 */
public final class SimulatedAnnealing implements Solver<SimulatedAnnealing.Settings> {
    /** Help, validation, sweeps and tuning all read these declarations. */
    public record Settings(
            @Parameter(value = "0.5", min = 0.001, max = 100, meaning = "The first temperature, in mean vertex weights")
            double temperature,

            @Parameter(value = "0.9999", min = 0.9, meaning = "What each step multiplies the temperature by")
            double cooling,

            @Parameter(value = "100000", min = 1, max = 1e9, meaning = "Steps with no better solution before it ends")
            int maxIdleSteps) {}

    @Override
    public String name() {
        return "annealing";
    }

    @Override
    public String summary() {
        return "Simulated annealing on cliques";
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public void solve(Problem problem, Settings settings, SearchContext context) {
        Graph graph = problem.graph();
        long[] current = Bits.empty(graph.vertexCount());
        long weight = 0;
        double temperature = settings.temperature() * graph.weights().total() / graph.vertexCount();
        context.offer(current, weight);
        for (int idle = 0; idle < settings.maxIdleSteps() && context.nextStep(); idle++) {
            long[] neighbour = flip(graph, current, context.random().nextInt(graph.vertexCount()));
            long gain = graph.weights().sum(neighbour) - weight;
            // StrictMath, so that a run replays on every machine.
            if (gain >= 0 || context.random().chance(StrictMath.exp(gain / temperature))) {
                current = neighbour;
                weight += gain;
            }
            if (weight > context.bestWeight()) {
                context.offer(current, weight);
                idle = 0;
            }
            temperature *= settings.cooling();
        }
    }

    /** A member leaves. An outsider joins, and the members that it misses leave. */
    private static long[] flip(Graph graph, long[] clique, int vertex) {
        long[] neighbour = clique.clone();
        graph.matrix().retainNeighbours(neighbour, vertex);
        if (!Bits.contains(clique, vertex)) {
            Bits.add(neighbour, vertex);
        }
        return neighbour;
    }
}
