package org.cliquebench.regression.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Interval;
import org.junit.jupiter.api.Test;

class RegressionGateTest {
    private record FixedSource(List<GateRow> rows) implements SampleSource {
        @Override
        public List<GateRow> getRows() {
            return rows;
        }

        @Override
        public int getAnalysisCount(boolean isCost) {
            return isCost ? 2 : 1;
        }
    }

    @Test
    void judgeSamplesCorrectsEachFamilySeparatelyAndExcludesIdenticalRuns() {
        Comparison doubled = new Comparison(1, 2, 100, new Interval(50, 150), 0.01);
        MetricComparison changed = new MetricComparison("time", true, doubled);
        MetricComparison identical =
                new MetricComparison("time", true, new Comparison(1, 1, 0, null, 1).withoutSamplingNoise());
        List<GateRow> rows = Stream.of(
                        identical, changed, new MetricComparison("value", false, doubled), identical, changed)
                .map(measurement -> GateRow.ofSeries("key", "name", "unit", "3/3", measurement))
                .toList();

        assertThat(RegressionGate.judgeSamples(new FixedSource(rows)).rows())
                .map(row -> row.measurements().getFirst().adjustedP())
                .containsExactly(1.0, 0.04, 0.01, 1.0, 0.04);
    }

    @Test
    void sampleUntilResolvedStopsAtConclusiveVerdictOrLastSampleSize() {
        Map<String, Comparison> results = Map.of(
                "unchanged", new Comparison(1, 1, 0, null, 1).withoutSamplingNoise(),
                "changed", new Comparison(1, 2, 100, new Interval(50, 150), 0.001),
                "inconclusive", new Comparison(1, 2, 100, new Interval(50, 150), 0.01));
        List<String> subjects = List.of("unchanged", "changed", "inconclusive");
        SequentialSampler<String> sampler = new SequentialSampler<>(
                subjects,
                new SequentialSampler.Schedule(List.of(3, 4, 6, 8), 6, 10),
                (subject, _) -> List.of(results.get(subject)));

        sampler.sampleUntilResolved(unresolved -> unresolved.stream().findFirst());

        assertThat(subjects).map(sampler::getSampleSize).containsExactly(3, 6, 8);
    }
}
