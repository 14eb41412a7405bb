package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The messages between a {@link WorkerProcess} and the {@link WorkerMain} of any build with the same {@link #VERSION}.
 *
 * <p>The hidden command {@code __worker THREADS [PLUGIN...]} starts a worker, and {@code __worker version} prints its
 * version. On standard input, a request is a 32-bit id, a {@link Request} as JSON in the encoding of {@link
 * DataOutputStream#writeUTF}, and any inline task. On standard output, a reply is {@link #REPLY_PREFIX} and a {@link
 * Reply} as one line of JSON. Replies may be out of order.
 */
public final class WorkerProtocol {
    public static final String COMMAND = "__worker";

    /**
     * The protocol version. Increment it when a JSON key or an encoding changes. Builds with another version are run
     * through their command line.
     */
    public static final int VERSION = 1;

    /** A pseudo-parameter: the engine components that stay enabled. The worker disables all others that its build has. */
    public static final String ONLY_WITH = "only-with";

    static final String VERSION_ARGUMENT = "version";
    static final String VERSION_LINE = "worker protocol " + VERSION;

    /** Distinguishes a reply from other output of the worker's JVM. */
    static final char REPLY_PREFIX = '\u0001';

    private WorkerProtocol() {}

    /**
     * A request for one run. Parameters that are absent from {@code parameters} have the defaults of the worker's
     * build.
     *
     * @param generatedTask the task, if the worker generates the graph and verifies the solution
     * @param inlineTask the task, if the client sends the graph and verifies the solution
     */
    public record Request(
            String solver,
            Map<String, String> parameters,
            Budget budget,
            long seed,
            boolean renumber,
            @Nullable TaskKey generatedTask,
            @Nullable InlineTask inlineTask) {}

    /**
     * A reference into the worker's list of tasks.
     *
     * @param index if it equals the size of the list, the task follows the request
     * @param clearList whether the worker clears the list first
     */
    public record InlineTask(int index, boolean clearList) {}

    /**
     * The result of the request {@code id}. Exactly one of {@code success} and {@code failure} is null.
     *
     * @param trivialBound for a generated task, the bound that the total vertex weight gives
     * @param elapsedSeconds includes the generation of the graph
     */
    public record Reply(
            int id,
            RunResult.@Nullable Success success,
            RunResult.@Nullable Failure failure,
            @Nullable BigDecimal trivialBound,
            double elapsedSeconds) {
        static Reply of(int id, RunResult result, @Nullable BigDecimal trivialBound, double elapsedSeconds) {
            return switch (result) {
                case RunResult.Success success -> new Reply(id, success, null, trivialBound, elapsedSeconds);
                case RunResult.Failure failure -> new Reply(id, null, failure, null, elapsedSeconds);
            };
        }

        public RunResult toResult() {
            return success != null ? success : requireNonNull(failure);
        }
    }

    /** Replaces {@link #ONLY_WITH} by {@code without}. Components that are disabled by default stay disabled. */
    public static Map<String, String> expandParameters(Solver<?> solver, Map<String, String> parameters) {
        Map<String, String> expanded = new HashMap<>(parameters);
        String enabled = expanded.remove(ONLY_WITH);
        if (enabled != null) {
            ParameterSpec without = ParameterSpec.findParameter(solver, "without");
            List<String> disabled = new ArrayList<>(without.listCategories());
            disabled.removeAll(List.of(without.parse(enabled).toString().split("\\+", -1)));
            disabled.add(parameters.getOrDefault(
                    without.name(), without.declaration().value()));
            expanded.put(without.name(), String.join("+", disabled));
        }
        return expanded;
    }

    /** Serializes {@code task} to {@code out}, without its name and known value, which a solver must not access. */
    static void writeTask(ProblemTask task, DataOutputStream out) throws IOException {
        ProblemFormulation formulation = task.formulation();
        out.writeUTF(formulation.kind().toString());
        out.writeInt(formulation.k());
        out.writeBoolean(formulation.complement());
        Graph graph = task.instance().graph();
        Weights weights = task.getProblem().graph().weights();
        out.writeInt(graph.vertexCount());
        boolean rounded = weights.roundingError().signum() > 0;
        out.writeBoolean(rounded);
        out.writeInt(weights.scale());
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (rounded) {
                out.writeUTF(weights.text(vertex));
            } else {
                out.writeLong(weights.get(vertex));
            }
            for (int neighbour : graph.neighbours(vertex)) {
                if (neighbour < vertex) {
                    out.writeInt(neighbour);
                }
            }
            out.writeInt(vertex);
        }
    }

    static ProblemTask readTask(DataInputStream in) throws IOException {
        ProblemFormulation formulation = new ProblemFormulation(
                ProblemKind.parse(in.readUTF()), in.readInt(), WeightScheme.FILE, in.readBoolean());
        BigDecimal[] weights = new BigDecimal[in.readInt()];
        boolean rounded = in.readBoolean();
        int scale = in.readInt();
        GraphBuilder builder = new GraphBuilder(weights.length);
        for (int vertex = 0; vertex < weights.length; vertex++) {
            weights[vertex] = rounded ? new BigDecimal(in.readUTF()) : BigDecimal.valueOf(in.readLong(), scale);
            for (int neighbour = in.readInt(); neighbour < vertex; neighbour = in.readInt()) {
                builder.addEdge(vertex, neighbour);
            }
        }
        Graph graph = builder.build().withWeights(Weights.ofReals(weights.length, vertex -> weights[vertex]));
        return new ProblemTask(
                new GraphInstance("", "", graph),
                formulation,
                new Reduction(formulation.createProblem(graph)),
                Optional.empty());
    }
}
