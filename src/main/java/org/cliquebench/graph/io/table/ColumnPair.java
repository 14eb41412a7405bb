package org.cliquebench.graph.io.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import org.cliquebench.graph.io.text.TableRow;

/** Two columns of a table, the evidence that they hold edges, and their numbers of distinct names and edges. */
record ColumnPair(int first, int second, EdgeEvidence evidence, long nameCount, long edgeCount) {
    /** With at least 7 expected loops and duplicate edges, the probability of observing none is below 0.001. */
    private static final double MIN_EXPECTED_COLLISIONS = 7;

    /** The evidence that two columns contain edge endpoints, in ascending order of strength. */
    enum EdgeEvidence {
        /** The columns share values, and the loop count exceeds 1/4 of its random expectation, as for categories. */
        LOOPS,
        NO_COMMON_NAME,
        /** The columns share numeric values, which also occurs at random for columns of small integers. */
        COMMON_NUMBERS,
        COMMON_WORDS,
        /** The columns share at least half of their values, and the absence of loops and duplicates is significant. */
        SIMPLE_GRAPH
    }

    static ColumnPair of(int first, int second, List<TableRow> data) {
        List<List<String>> rows = data.stream()
                .map(row -> List.of(row.getField(first), row.getField(second)))
                .filter(edge -> edge.stream().noneMatch(TableRow::isMissing))
                .toList();
        Map<String, Long> left = rows.stream().collect(groupingBy(edge -> edge.get(0), counting()));
        Map<String, Long> right = rows.stream().collect(groupingBy(edge -> edge.get(1), counting()));
        long common = left.keySet().stream().filter(right::containsKey).count();
        long edgeCount = rows.stream().distinct().count();
        long loops =
                rows.stream().filter(edge -> edge.get(0).equals(edge.get(1))).count();
        // The expected counts if one column were randomly permuted.
        double size = rows.size();
        double expectedLoops = rows.stream()
                        .mapToLong(edge -> right.getOrDefault(edge.get(0), 0L))
                        .sum()
                / size;
        double expectedDuplicates = countEqualPairs(left) * countEqualPairs(right) / (size * (size - 1) / 2);
        EdgeEvidence evidence =
                TableRow.isNumericColumn(data, first) ? EdgeEvidence.COMMON_NUMBERS : EdgeEvidence.COMMON_WORDS;
        if (common == 0) {
            evidence = EdgeEvidence.NO_COMMON_NAME;
        } else if (4 * loops > expectedLoops) {
            evidence = EdgeEvidence.LOOPS;
        } else if (loops == 0
                && edgeCount == rows.size()
                && expectedLoops + expectedDuplicates >= MIN_EXPECTED_COLLISIONS
                && 2 * common >= Math.max(left.size(), right.size())) {
            evidence = EdgeEvidence.SIMPLE_GRAPH;
        }
        return new ColumnPair(first, second, evidence, left.size() + right.size() - common, edgeCount);
    }

    boolean hasEvidence(EdgeEvidence minEvidence) {
        return evidence.compareTo(minEvidence) >= 0;
    }

    boolean sharesColumn(ColumnPair other) {
        return first == other.first || first == other.second || second == other.first || second == other.second;
    }

    private static double countEqualPairs(Map<String, Long> counts) {
        return counts.values().stream()
                .mapToDouble(count -> count * (count - 1) / 2.0)
                .sum();
    }
}
