package org.cliquebench.experiment.plan;

import java.util.List;
import java.util.Optional;
import org.cliquebench.io.SourceLocation;

/**
 * A report on a subset of an experiment's runs. Its keys are named after the options of {@code report}.
 *
 * @param figure the name of a figure, which has a panel for each view that names it
 */
public record ReportView(
        String name,
        List<String> select,
        Optional<String> at,
        Optional<String> baseline,
        Optional<String> figure,
        SourceLocation location) {}
