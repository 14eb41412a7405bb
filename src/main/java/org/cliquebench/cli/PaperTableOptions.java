package org.cliquebench.cli;

import java.util.List;
import java.util.Locale;
import org.cliquebench.report.PaperTableLayout;
import org.cliquebench.results.PaperColumn;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for tables/paper.tex and its CSV and Markdown versions. */
final class PaperTableOptions {
    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The paper's table has these columns, in this order: any of best, worst, mean, median, sd, gap, success, time and steps. Default: best,mean,success,time.")
    private @Nullable List<String> columns;

    @Option(names = "--caption", paramLabel = "TEXT", description = "The caption of paper.tex, as plain text.")
    private String caption = "";

    @Option(
            names = "--latex-label",
            paramLabel = "KEY",
            description = "The label of paper.tex, such as tab:results. It needs a caption.")
    private String label = "";

    PaperTableLayout toLayout() {
        return new PaperTableLayout(
                columns == null
                        ? PaperTableLayout.DEFAULT.columns()
                        : columns.stream()
                                .map(name -> MessageFormatter.parseChoice(
                                        "column", name.strip().toLowerCase(Locale.ROOT), List.of(PaperColumn.values())))
                                .toList(),
                caption.strip(),
                label);
    }
}
