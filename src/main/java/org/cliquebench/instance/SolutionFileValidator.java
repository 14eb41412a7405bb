package org.cliquebench.instance;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.SolutionFile;
import org.cliquebench.problem.Verifier;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/** Checks a user's solution file, as {@code verify} does. */
public final class SolutionFileValidator {
    private SolutionFileValidator() {}

    /** Returns the formulation that {@code solution} names, with a default for each setting that it lacks. */
    public static ProblemFormulation readFormulation(SolutionFile solution) {
        return new ProblemFormulation(
                solution.getSetting("problem").map(ProblemKind::parse).orElse(ProblemKind.CLIQUE),
                solution.getSetting("k").map(ProblemFormulation::parseK).orElse(1),
                solution.getSetting("weights").map(WeightScheme::parse).orElse(WeightScheme.FILE),
                solution.getSetting("complement")
                        .map(text -> Numbers.parseBoolean("complement", text))
                        .orElse(false));
    }

    /** Returns why {@code solution}, which was read from {@code file}, is infeasible or states a wrong value. */
    public static Optional<String> findViolation(SolutionFile solution, Path file, ProblemTask task) {
        VertexNames names = task.instance().names();
        Optional<BigDecimal> value =
                solution.getSetting("value").map(text -> Numbers.parseReal(file + ": value", text));
        return solution.unknownToken()
                .map(name -> "the graph has no vertex " + MessageFormatter.quoteInput(name))
                .or(() -> value.isPresent()
                        ? Verifier.findViolation(
                                task.getProblem(), new Solution(value.get(), solution.vertices()), names)
                        : Verifier.findInfeasibility(task.getProblem(), solution.vertices(), names));
    }
}
