package org.cliquebench.graph.io.reading;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** An open graph file, with the options and diagnostics for parsing it. */
public record ParseContext(
        InputStream in, FileSample sample, ReadOptions options, Diagnostics diagnostics, ParseSummary summary) {
    /** Returns whether --format was given, which disables ambiguity checks. */
    public boolean hasExplicitFormat() {
        return options.format() != null;
    }

    /** Returns a scanner whose next line is the 1-based {@code line}. */
    public LineScanner createScannerAtLine(int line) throws IOException {
        LineScanner lines = new LineScanner(in);
        lines.skipLines(line - 1);
        return lines;
    }

    /** Reports in one warning the {@code choices} made for an ambiguous file, and the resulting first edge. */
    public void reportChoices(List<Object> firstEdge, List<String> choices) {
        String endpoints = firstEdge.stream()
                .map(name -> MessageFormatter.quoteInput(name.toString()))
                .collect(joining(" to "));
        diagnostics.warn((firstEdge.isEmpty() ? "it has no edge" : "the first edge is " + endpoints) + "; "
                + String.join("; ", choices));
    }

    public void reportSkippedTitle(TableRow row) {
        diagnostics.warn("line " + row.line() + " is skipped as a title");
        summary.recordSkippedRows("the title on line " + row.line());
    }
}
