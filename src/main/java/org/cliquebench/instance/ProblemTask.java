package org.cliquebench.instance;

import java.math.BigDecimal;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.FileLayout;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.Verifier;
import org.cliquebench.util.MessageFormatter;

/** A problem with the metadata that is hidden from solvers: its name and its known value. */
public record ProblemTask(
        GraphInstance instance, ProblemFormulation formulation, Reduction reduction, Optional<KnownValue> known) {
    public static ProblemTask of(GraphInstance instance, ProblemFormulation formulation) {
        try {
            Reduction reduction = new Reduction(formulation.createProblem(instance.graph()));
            return new ProblemTask(instance, formulation, reduction, InstanceCatalogue.findKnownValue(reduction));
        } catch (InputException e) {
            throw e.at(instance.name());
        }
    }

    public Problem getProblem() {
        return reduction.getOriginalProblem();
    }

    /** Returns a warning if the self-loops dropped from the file could change the problem's answer. */
    public Optional<String> describeLoopWarning() {
        long loops = instance.layout().map(FileLayout::loops).orElse(0L);
        if (loops == 0 || formulation.complement()) {
            return Optional.empty();
        }
        String dropped = instance.source() + ": with " + MessageFormatter.formatCount(loops, "loop") + " dropped, ";
        return switch (formulation.kind()) {
            case VERTEX_COVER -> Optional.of(dropped + "a vertex cover may leave a loop uncovered");
            case INDEPENDENT_SET -> Optional.of(dropped + "an independent set may hold a vertex that has a loop");
            case CLIQUE, K_PLEX, CO_K_PLEX -> Optional.empty();
        };
    }

    public ProblemTask withKnownValue(KnownValue value) {
        return new ProblemTask(instance, formulation, reduction, Optional.of(value));
    }

    /**
     * Returns the error if {@code solution} is infeasible, has a wrong value, or contradicts the known value.
     *
     * @param bound the bound on the optimum that the solver claims
     */
    public Optional<String> findViolation(Solution solution, Optional<BigDecimal> bound) {
        return Verifier.findViolation(getProblem(), solution).or(() -> findContradiction(solution.value(), bound));
    }

    /** Returns the error if {@code value} or {@code bound} contradicts the known value. */
    public Optional<String> findContradiction(BigDecimal value, Optional<BigDecimal> bound) {
        return known.flatMap(record -> {
            if (record.proven() && getProblem().kind().compareValues(value, record.value()) > 0) {
                return Optional.of(
                        "the value " + value.toPlainString() + " beats the proven optimum, " + record.value());
            }
            return bound.filter(limit -> getProblem().kind().compareValues(record.value(), limit) > 0)
                    .map(limit ->
                            "the claimed bound is " + limit.toPlainString() + ", but " + record.value() + " is known");
        });
    }
}
