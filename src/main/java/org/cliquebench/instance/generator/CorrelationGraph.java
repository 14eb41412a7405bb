package org.cliquebench.instance.generator;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.io.InputFile;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/**
 * The market graph: two stocks are adjacent if the correlation of their daily log returns reaches a threshold.
 *
 * @param names the stock name of each vertex
 */
public record CorrelationGraph(Graph graph, List<String> names) {
    private static final int MIN_SHARED_DAYS = 3;

    public static CorrelationGraph readPriceFile(
            Path file, @Nullable Charset encoding, double threshold, Diagnostics diagnostics) {
        String text = InputFile.readText(file, encoding, diagnostics);
        PriceTable table;
        try {
            table = new PriceTable(text, warning -> diagnostics.warn(file + ": " + warning));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
        List<double[]> returns = table.prices.stream()
                .map(prices -> IntStream.range(1, prices.length)
                        .mapToDouble(day -> StrictMath.log(prices[day] / prices[day - 1]))
                        .toArray())
                .toList();
        AtomicLong undefined = new AtomicLong();
        Graph graph = GraphBuilder.fromPredicate(returns.size(), (first, second) -> {
            double correlation = computeCorrelation(returns.get(first), returns.get(second));
            undefined.addAndGet(Double.isNaN(correlation) ? 1 : 0);
            return correlation >= threshold;
        });
        if (undefined.get() > 0) {
            diagnostics.warn(file + ": no correlation, and so no edge, for "
                    + MessageFormatter.formatCount(undefined.get(), "pair") + " with a constant price or under "
                    + MIN_SHARED_DAYS + " returns in common");
        }
        return new CorrelationGraph(graph, List.copyOf(table.names));
    }

    /** Computes Pearson's correlation over the days on which both {@code first} and {@code second} have a return. */
    private static double computeCorrelation(double[] first, double[] second) {
        SimpleRegression regression = new SimpleRegression();
        for (int day = 0; day < first.length; day++) {
            if (!Double.isNaN(first[day] + second[day])) {
                regression.addData(first[day], second[day]);
            }
        }
        return regression.getN() < MIN_SHARED_DAYS ? Double.NaN : regression.getR();
    }
}
