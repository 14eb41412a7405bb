package org.cliquebench.regression.source;

import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;

/** Creates the gate that {@code bench --only quality --against} applies to the runs of two builds. */
final class GateFixture {
    static final RegressionThresholds DEFAULT_THRESHOLDS = new RegressionThresholds(10, 0.5);

    private GateFixture() {}

    static RegressionGate judgeResults(BuildPair<QualitySampler.QualityResults> results) {
        return RegressionGate.judgeSamples(new SnapshotSource(
                toSnapshot(results.baseline()), toSnapshot(results.candidate()), DEFAULT_THRESHOLDS));
    }

    private static BenchmarkSnapshot toSnapshot(QualitySampler.QualityResults results) {
        return new BenchmarkSnapshot(
                1, null, null, null, "paired", null, null, results.rows(), results.behaviour(), results.failures());
    }
}
