package org.cliquebench.solver.engine;

import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverPrefix;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.policy.GraphFeatures;
import org.cliquebench.solver.engine.policy.PipelineRoute;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.reduce.GraphReducer;
import org.cliquebench.solver.engine.reduce.ProblemKernel;
import org.cliquebench.solver.engine.structure.ConflictGraph;

/** {@code reduce+NAME} applies the engine's reduction rules, and runs the solver {@code NAME} on the kernel. */
public final class ReducePrefix implements SolverPrefix {
    private static final String PREFIX = "reduce+";

    @Override
    public String getText() {
        return PREFIX;
    }

    @Override
    public <P extends Record> Solver<P> wrapSolver(Solver<P> inner) {
        return new ReducingSolver<>(inner);
    }

    private record ReducingSolver<P extends Record>(Solver<P> inner) implements Solver<P> {
        @Override
        public String name() {
            return PREFIX + inner.name();
        }

        @Override
        public String summary() {
            return inner.summary() + "; after reductions";
        }

        @Override
        public Class<P> parameterType() {
            return inner.parameterType();
        }

        @Override
        public boolean endless() {
            return inner.endless();
        }

        @Override
        public boolean usesWeights() {
            return inner.usesWeights();
        }

        @Override
        public void prepare(Problem problem, P parameters) {
            if (!PipelineRoute.canListConflicts(GraphFeatures.of(problem))) {
                inner.prepare(problem, parameters);
            }
        }

        /** Reductions consume no steps, so {@code inner} gets the full step budget. */
        @Override
        public void solve(Problem problem, P parameters, SearchContext context) {
            Graph graph = problem.graph();
            if (!PipelineRoute.canListConflicts(GraphFeatures.of(problem))) {
                inner.solve(problem, parameters, context);
                return;
            }
            ConflictGraph conflicts = ConflictGraph.of(graph);
            GraphReducer reducer = inner.usesWeights()
                    ? new GraphReducer(conflicts, SelectionPolicy.DEFAULT)
                            .applyReductions()
                            .applyBlowUp(() -> !context.stopped())
                    : new GraphReducer(conflicts, SelectionPolicy.WEIGHT_PRESERVING).applyReductions();
            ProblemKernel kernel = reducer.createKernel();
            Problem kernelProblem = Problem.clique(kernel.reduced.toCliqueGraph());
            context.within(new LiftedSubproblem(graph, kernel, SubproblemIncumbent.of(context)), localContext -> {
                if (kernel.reduced.size() == 0) {
                    return ComponentSolver.offerGreedySolution(kernel.reduced, 1, localContext);
                }
                inner.prepare(kernelProblem, parameters);
                inner.solve(kernelProblem, parameters, localContext);
                return true;
            });
        }
    }
}
