package org.cliquebench.graph.io.reading;

import java.util.ArrayList;
import java.util.List;
import org.cliquebench.graph.FileLayout;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Collects a parser's decisions and counts for the {@link FileLayout}. */
public final class ParseSummary {
    @Nullable
    public Boolean header;

    public List<String> columns = List.of();
    public long commentCount;
    public boolean hasEdgeWeights;
    long loopCount;

    private final List<String> skippedRows = new ArrayList<>();

    public void recordSkippedRows(String rows) {
        skippedRows.add(rows);
    }

    public FileLayout toLayout(GraphFormat format) {
        List<String> all = new ArrayList<>(skippedRows);
        if (commentCount > 0) {
            all.add(MessageFormatter.formatCount(commentCount, "comment"));
        }
        return new FileLayout(format.toString(), header, columns, all, loopCount);
    }
}
