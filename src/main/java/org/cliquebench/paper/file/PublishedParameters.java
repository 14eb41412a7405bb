package org.cliquebench.paper.file;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.report.table.Table;

/** A published table of parameters. Each row has a header, the published value and the name of the solver parameter. */
public record PublishedParameters(
        @YamlBinder.Key("table") String name,
        Optional<String> caption,
        @YamlBinder.Required List<List<LocatedText>> rows) {
    public PublishedParameters {
        for (List<LocatedText> row : rows) {
            if (row.size() != 3) {
                throw row.getFirst()
                        .location()
                        .createError("the row must have a header, the published value and a parameter");
            }
        }
    }

    /** Returns a table of the published values and the corresponding values in {@code plan}. */
    public Table toComparisonTable(Plan plan) {
        Table table =
                new Table().addTextColumn("Parameter").addTextColumn("Printed").addTextColumn("Ours");
        SolverKey first = plan.configurations().getFirst().getKey();
        for (List<LocatedText> row : rows) {
            String parameter =
                    row.get(2).parseChoice("parameter", first.parameters().keySet());
            String values = plan.configurations().stream()
                    .map(Plan.PlannedConfiguration::getKey)
                    .filter(key -> key.solver().equals(first.solver()))
                    .map(key -> SolverKey.formatValue(key.parameters().get(parameter)))
                    .distinct()
                    .collect(joining(", "));
            table.addRow(row.get(0).text(), row.get(1).text(), parameter + " " + values);
        }
        return table;
    }
}
