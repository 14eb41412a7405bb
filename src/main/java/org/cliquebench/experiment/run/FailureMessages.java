package org.cliquebench.experiment.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Verifier;
import org.cliquebench.util.NumberFormatter;

/** Formats the error messages for an external program: the cause and a suggested fix. */
final class FailureMessages {
    private static final String CRASH_HINT = "Run it in a debugger, or build it with -fsanitize=address";
    private static final Map<Integer, String> HINTS_BY_EXIT_CODE = Map.of(
            126,
            "A shell gives that code for a file that it may not run, so try chmod +x",
            127,
            "A shell gives that code for a program or library that it cannot find, so check the command and PATH",
            134,
            "That is SIGABRT, as from a failed assertion or an uncaught exception. " + CRASH_HINT,
            136,
            "That is SIGFPE, as from a division by zero. " + CRASH_HINT,
            137,
            "That is SIGKILL, which often means that memory ran out, so try fewer --workers",
            139,
            "That is SIGSEGV, a bad memory access. " + CRASH_HINT);

    private FailureMessages() {}

    static String describeExitCode(int code) {
        return "it exited with code " + code + ". "
                + HINTS_BY_EXIT_CODE.getOrDefault(code, "Fix the error, or make it exit with 0 on success");
    }

    static String describeTimeout(ExternalProgram program, double seconds, boolean hasOutput) {
        return "no answer within the time limit: it was still running after "
                + NumberFormatter.formatSignificantDigits(seconds) + " s, and was stopped. "
                + formatEarlierOutputHint(program)
                + (hasOutput ? ". " + describeAnswerFormat(program) : "");
    }

    static String describeMissingAnswer(ExternalProgram program) {
        return "it ended, and no answer matches the patterns. " + describeAnswerFormat(program);
    }

    static String formatEarlierOutputHint(ExternalProgram program) {
        return "Print each better solution as soon as it is found, and flush (flush=True in Python, std::endl in C++). "
                + (program.receivesTimeLimit()
                        ? "Or stop searching well before {timeLimit}, since starting and reading the graph count too"
                        : "Or raise the budget's limit");
    }

    /**
     * Returns a hint on why the 1-based {@code vertices} are infeasible in {@code core}. It suggests changing
     * {@code firstVertex} or {@code complement} only if that makes them feasible.
     */
    static String diagnoseInfeasibility(ExternalProgram program, Problem core, int[] vertices) {
        int firstVertex = program.getPatterns().getFirstVertex();
        List<Integer> shifted = Arrays.stream(vertices)
                .mapToObj(v -> v + (firstVertex == 1 ? 1 : -1))
                .toList();
        if (Verifier.findInfeasibility(core, shifted).isEmpty()) {
            return "The answer is feasible if its vertices count from " + (1 - firstVertex)
                    + ". If they do, set firstVertex: " + (1 - firstVertex);
        }
        if (isIndependent(core, vertices)) {
            return "No two of its vertices are adjacent. A program that finds independent sets needs complement: true,"
                    + " and one that finds cliques does not";
        }
        return "Check the search, and that the answer holds nothing but vertices of {graph}, counted from "
                + firstVertex;
    }

    private static boolean isIndependent(Problem core, int[] vertices) {
        return Arrays.stream(vertices).allMatch(v -> v >= 1 && v <= core.graph().vertexCount())
                && Arrays.stream(vertices).distinct().count() == vertices.length
                && Arrays.stream(vertices)
                        .allMatch(u -> Arrays.stream(vertices)
                                .noneMatch(v -> u < v && core.graph().adjacent(u - 1, v - 1)));
    }

    private static String describeAnswerFormat(ExternalProgram program) {
        return "An answer is " + program.getPatterns().describeAnswer()
                + "; print one, or set 'patterns' to fit the output";
    }
}
