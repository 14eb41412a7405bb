package org.cliquebench.instance.generator;

import java.util.List;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.instance.catalog.DataTable;

/**
 * The {@link CorrelationGraph}s of 494 stocks of the S&amp;P 500 over 2018 and 2019. A row of market.tsv has a stock,
 * and a digit for each preceding stock: their correlation in tenths, rounded down. docs/instances.md credits the
 * prices.
 */
final class MarketGraphs {
    private MarketGraphs() {}

    static Graph of(int thresholdInTenths) {
        List<String> digits = new DataTable("market.tsv")
                .listRows().stream().map(row -> row.get(1)).toList();
        return GraphBuilder.fromPredicate(
                digits.size(),
                (first, second) ->
                        digits.get(Math.max(first, second)).charAt(Math.min(first, second)) - '0' >= thresholdInTenths);
    }
}
