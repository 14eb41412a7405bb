package org.cliquebench.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes how a graph file was parsed.
 *
 * @param header whether a table's first row was parsed as its header; null for other formats
 * @param columns the table's two vertex columns, followed by any edge weight column
 * @param passedOver descriptions of the skipped rows
 * @param loops the number of self-loops, which were dropped
 */
public record FileLayout(
        String format, @Nullable Boolean header, List<String> columns, List<String> passedOver, long loops) {}
