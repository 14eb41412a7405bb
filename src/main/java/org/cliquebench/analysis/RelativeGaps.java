package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.stats.Summary;

/**
 * The mean gaps of the configurations that have a parameter, adjusted for the difficulty of the graphs. A configuration
 * that was run on only some graphs, as in a race, is compared with the others on those graphs.
 */
public record RelativeGaps(Factor factor, Map<LabeledConfiguration, Double> gaps) {
    /**
     * The statistics of the configurations in one bin of {@code factor}. {@code level} is the level index of the first
     * configuration.
     */
    public record Bin(int level, double medianPosition, double meanGap, double minGap) {}

    public static RelativeGaps of(SweepDesign design, Factor factor, List<GraphResults> graphs) {
        Map<LabeledConfiguration, DoubleSummaryStatistics> offsets = new LinkedHashMap<>();
        DoubleSummaryStatistics graphMeans = new DoubleSummaryStatistics();
        for (GraphResults graph : graphs) {
            Map<LabeledConfiguration, Double> means = new LinkedHashMap<>();
            design.configurations()
                    .forEach(configuration ->
                            graph.findGaps(configuration).ifPresent(gaps -> means.put(configuration, gaps.mean())));
            means.values().stream().mapToDouble(mean -> mean).average().ifPresent(graphMean -> {
                graphMeans.accept(graphMean);
                means.forEach((configuration, mean) -> offsets.computeIfAbsent(
                                configuration, _ -> new DoubleSummaryStatistics())
                        .accept(mean - graphMean));
            });
        }
        Map<LabeledConfiguration, Double> gaps = new LinkedHashMap<>();
        offsets.forEach(
                (configuration, offset) -> gaps.put(configuration, graphMeans.getAverage() + offset.getAverage()));
        gaps.keySet().removeIf(configuration -> !factor.isActiveIn(configuration));
        return new RelativeGaps(factor, gaps);
    }

    public Set<LabeledConfiguration> getConfigurations() {
        return gaps.keySet();
    }

    public double getGap(LabeledConfiguration configuration) {
        return requireNonNull(gaps.get(configuration));
    }

    /** Groups {@code configurations} by the bins of {@code factor}, and summarizes each bin, in ascending order. */
    public List<Bin> summarizeBins(
            List<LabeledConfiguration> configurations, ToDoubleFunction<LabeledConfiguration> position) {
        Map<Integer, List<LabeledConfiguration>> bins = configurations.stream()
                .collect(groupingBy(
                        configuration -> factor.getBinIndex(factor.getLevelIndex(configuration)),
                        TreeMap::new,
                        toList()));
        return bins.values().stream().map(bin -> summarizeBin(bin, position)).toList();
    }

    private Bin summarizeBin(List<LabeledConfiguration> bin, ToDoubleFunction<LabeledConfiguration> position) {
        DoubleSummaryStatistics binGaps = bin.stream().mapToDouble(this::getGap).summaryStatistics();
        double medianPosition =
                Summary.of(bin.stream().mapToDouble(position).toArray()).median();
        return new Bin(factor.getLevelIndex(bin.getFirst()), medianPosition, binGaps.getAverage(), binGaps.getMin());
    }
}
