package org.cliquebench.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.graph.Weights;
import org.cliquebench.util.Numbers;

/** Checks a solution against the original problem's definition. It uses no reduction and no search kernel. */
public final class Verifier {
    private Verifier() {}

    /** Returns the error if {@code solution} is infeasible or has a wrong value. */
    public static Optional<String> findViolation(Problem problem, Solution solution) {
        return findViolation(problem, solution, VertexNames.NUMBERED);
    }

    /** Like {@link #findViolation(Problem, Solution)}, but the message uses {@code names}. */
    public static Optional<String> findViolation(Problem problem, Solution solution, VertexNames names) {
        return findInfeasibility(problem, solution.vertices(), names).or(() -> {
            BigDecimal actualValue = computeValue(problem, solution.vertices());
            return actualValue.compareTo(solution.value()) == 0
                    ? Optional.empty()
                    : Optional.of("the value is given as " + solution.value().toPlainString()
                            + ", but the vertices have total weight " + actualValue.toPlainString());
        });
    }

    public static Optional<String> findInfeasibility(Problem problem, List<Integer> vertices) {
        return findInfeasibility(problem, vertices, VertexNames.NUMBERED);
    }

    public static Optional<String> findInfeasibility(Problem problem, List<Integer> vertices, VertexNames names) {
        Graph graph = problem.graph();
        boolean[] selected = new boolean[graph.vertexCount()];
        for (int vertex : vertices) {
            if (vertex < 1 || vertex > graph.vertexCount()) {
                return Optional.of("vertex " + vertex + " is outside the range 1.." + graph.vertexCount());
            }
            if (selected[vertex - 1]) {
                return Optional.of("vertex " + names.getName(vertex) + " is listed twice");
            }
            selected[vertex - 1] = true;
        }
        return switch (problem.kind()) {
            case CLIQUE -> findMissingEdge(graph, vertices, names).map(pair -> pair + " are not adjacent");
            case INDEPENDENT_SET ->
                findInducedEdge(graph, vertex -> selected[vertex], names).map(pair -> pair + " are adjacent");
            case VERTEX_COVER ->
                findInducedEdge(graph, vertex -> !selected[vertex], names)
                        .map(pair -> "the edge between " + pair + " is not covered");
            case K_PLEX, CO_K_PLEX -> findDegreeViolation(problem, vertices, selected, names);
        };
    }

    /** Returns the total weight of {@code vertices}. */
    public static BigDecimal computeValue(Problem problem, List<Integer> vertices) {
        Weights weights = problem.graph().weights();
        if (weights.roundingError().signum() > 0) {
            return Numbers.normalizeScale(vertices.stream()
                    .map(vertex -> weights.exact(vertex - 1))
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        return weights.toDecimal(
                vertices.stream().mapToLong(vertex -> weights.get(vertex - 1)).sum());
    }

    private static Optional<String> findMissingEdge(Graph graph, List<Integer> vertices, VertexNames names) {
        int[] members = vertices.stream().mapToInt(vertex -> vertex - 1).toArray();
        for (int i = 0; i < members.length; i++) {
            for (int j = i + 1; j < members.length; j++) {
                if (!graph.adjacent(members[i], members[j])) {
                    return Optional.of(formatPair(members[i], members[j], names));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> findInducedEdge(Graph graph, IntPredicate inside, VertexNames names) {
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (inside.test(vertex)) {
                for (int neighbour : graph.neighbours(vertex)) {
                    if (inside.test(neighbour)) {
                        return Optional.of(formatPair(vertex, neighbour, names));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> findDegreeViolation(
            Problem problem, List<Integer> vertices, boolean[] selected, VertexNames names) {
        boolean plex = problem.kind() == ProblemKind.K_PLEX;
        for (int vertex : vertices) {
            long adjacent = Arrays.stream(problem.graph().neighbours(vertex - 1))
                    .filter(other -> selected[other])
                    .count();
            long violationCount = plex ? vertices.size() - 1 - adjacent : adjacent;
            if (violationCount >= problem.k()) {
                return Optional.of("vertex " + names.getName(vertex) + (plex ? " misses " : " is adjacent to ")
                        + violationCount + " of the others, and k = " + problem.k() + " allows " + (problem.k() - 1));
            }
        }
        return Optional.empty();
    }

    private static String formatPair(int first, int second, VertexNames names) {
        return "vertices " + names.getName(first + 1) + " and " + names.getName(second + 1);
    }
}
