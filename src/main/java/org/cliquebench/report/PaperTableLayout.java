package org.cliquebench.report;

import static org.cliquebench.results.PaperColumn.BEST;
import static org.cliquebench.results.PaperColumn.MEAN;
import static org.cliquebench.results.PaperColumn.SUCCESS;
import static org.cliquebench.results.PaperColumn.TIME;

import java.util.List;
import org.cliquebench.base.InputException;
import org.cliquebench.results.PaperColumn;
import org.cliquebench.util.MessageFormatter;

/**
 * The options of the publication table.
 *
 * @param columns the columns of each configuration, in order
 * @param caption the LaTeX caption, or empty
 * @param label the LaTeX label, or empty
 */
public record PaperTableLayout(List<PaperColumn> columns, String caption, String label) {
    public static final PaperTableLayout DEFAULT = new PaperTableLayout(List.of(BEST, MEAN, SUCCESS, TIME), "", "");

    public PaperTableLayout {
        if (columns.isEmpty() || columns.stream().distinct().count() < columns.size()) {
            throw new InputException("--columns must name at least one column, and none twice");
        }
        // label is validated and not escaped, since it must match the user's LaTeX reference to it.
        if (!label.matches("[A-Za-z0-9:._/+-]*")) {
            throw new InputException("--latex-label may hold only the letters a to z, digits and : . _ / + -, which "
                    + MessageFormatter.quoteInput(label) + " does not");
        }
        if (!label.isEmpty() && caption.isBlank()) {
            throw new InputException("--latex-label needs --caption, since only a table with a caption has a number");
        }
    }

    /** Returns the column for the marks of the significance tests, which compare mean gaps. */
    PaperColumn selectTestMarkColumn() {
        return columns.contains(PaperColumn.GAP) ? PaperColumn.GAP : columns.contains(MEAN) ? MEAN : columns.get(0);
    }

    /** Returns the column for the mark of failed runs. */
    PaperColumn selectFailureMarkColumn() {
        return columns.contains(SUCCESS) ? SUCCESS : selectTestMarkColumn();
    }
}
