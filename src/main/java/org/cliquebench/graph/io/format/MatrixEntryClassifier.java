package org.cliquebench.graph.io.format;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.util.MessageFormatter;

/**
 * Classifies the entries of a dense matrix. An edge is a nonzero entry, or an entry not below {@code minEdgeWeight} if
 * that is set.
 */
final class MatrixEntryClassifier {
    private final ParseContext source;
    private final DoubleSummaryStatistics offDiagonal = new DoubleSummaryStatistics();
    private long nonEdgeCount;

    MatrixEntryClassifier(ParseContext source) {
        this.source = source;
    }

    boolean isEdge(String entry, boolean onDiagonal, long line) {
        double value = FieldParser.parseMatrixEntry(entry)
                .orElseThrow(() -> new InputException("line " + line + ": a matrix entry must be a number, not "
                        + MessageFormatter.quoteInput(entry)));
        boolean isZeroOrMissing = value == 0 || Double.isNaN(value);
        if (!onDiagonal && isZeroOrMissing) {
            nonEdgeCount++;
        } else if (!onDiagonal) {
            offDiagonal.accept(value);
        }
        BigDecimal minEdgeWeight = source.options().minEdgeWeight();
        return minEdgeWeight == null ? !isZeroOrMissing : value >= minEdgeWeight.doubleValue();
    }

    /**
     * Rejects a matrix with no zero off the diagonal, such as one of correlations, which would give the complete graph.
     */
    void validateEntries() {
        source.summary().hasEdgeWeights = true;
        if (source.options().minEdgeWeight() != null || offDiagonal.getMin() >= offDiagonal.getMax()) {
            return;
        }
        if (nonEdgeCount == 0) {
            throw new InputException(
                    "the matrix has no 0 off its diagonal, so every pair would be an edge; give --min-edge-weight W to keep the entries from W up");
        }
        source.diagnostics()
                .warn(
                        "every entry that is not 0 is an edge, whatever its value; --min-edge-weight drops entries below a threshold");
    }
}
