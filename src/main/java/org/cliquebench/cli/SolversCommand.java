package org.cliquebench.cli;

import java.util.Locale;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TextTableFormatter;
import org.cliquebench.solver.Parameter;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "solvers", description = "List the solvers, or show one's parameters.")
final class SolversCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A solver.")
    private @Nullable String name;

    @Override
    public Integer call() {
        if (name == null) {
            Table table = new Table()
                    .addTextColumn("Solver")
                    .addTextColumn("k-plex")
                    .addTextColumn("Weights")
                    .addTextColumn("Method");
            SolverRegistry.listSolvers()
                    .forEach(solver -> table.addRow(
                            solver.name(),
                            solver.takesPlexes() ? "yes" : "no",
                            solver.usesWeights() ? "used" : "ignored",
                            solver.summary()));
            getOut().print(TextTableFormatter.formatPlainText(table));
            return Main.EXIT_SUCCESS;
        }
        Solver<?> solver = SolverRegistry.getSolver(name);
        Table table = new Table()
                .addTextColumn("Parameter")
                .addTextColumn("Default")
                .addTextColumn("Origin")
                .addTextColumn("Range")
                .addTextColumn("Meaning");
        for (ParameterSpec spec : ParameterSpec.of(solver)) {
            Parameter declared = spec.declaration();
            table.addRow(
                    spec.name(),
                    declared.value(),
                    declared.origin().name().toLowerCase(Locale.ROOT),
                    spec.describeRange(),
                    declared.meaning());
        }
        getOut().print(solver.name() + ": " + solver.summary() + "\n\n" + TextTableFormatter.formatPlainText(table));
        return Main.EXIT_SUCCESS;
    }
}
