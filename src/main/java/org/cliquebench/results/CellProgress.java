package org.cliquebench.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.cliquebench.util.NumberFormatter;

/** The completed repetitions of one configuration on one instance. Repetitions count from 1. */
public final class CellProgress {
    private static final int MAX_LISTED_CELLS = 10;

    private final Supplier<String> name;
    final BitSet succeeded = new BitSet();
    final BitSet attempted = new BitSet();
    int plannedCount;

    CellProgress(Supplier<String> name) {
        this.name = name;
    }

    public int getSuccessCount() {
        return succeeded.cardinality();
    }

    public int getFailureCount() {
        return attempted.cardinality() - getSuccessCount();
    }

    public int getRemainingCount() {
        return plannedCount - attempted.cardinality();
    }

    /** Returns a warning for each of the first {@link #MAX_LISTED_CELLS} of {@code cells} with missing runs. */
    public static List<String> describeMissingRuns(Collection<CellProgress> cells) {
        List<CellProgress> incomplete =
                cells.stream().filter(cell -> cell.getRemainingCount() > 0).toList();
        List<String> lines = new ArrayList<>();
        for (CellProgress cell : incomplete.subList(0, Math.min(MAX_LISTED_CELLS, incomplete.size()))) {
            BitSet missing = new BitSet();
            missing.set(1, cell.plannedCount + 1);
            missing.andNot(cell.attempted);
            lines.add("missing: " + NumberFormatter.toSingleLine(cell.name.get()) + ", repetition"
                    + (cell.getRemainingCount() > 1 ? "s " : " ")
                    + NumberFormatter.formatRanges(missing).replaceFirst("(.{60,}?,).+", "$1..."));
        }
        if (incomplete.size() > MAX_LISTED_CELLS) {
            lines.add("missing: runs of " + (incomplete.size() - MAX_LISTED_CELLS)
                    + " more pairs of an instance and a configuration");
        }
        return lines;
    }
}
