package org.cliquebench.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.cliquebench.stats.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RngTest {
    @Test
    void nextLongMatchesSplittableRandom() {
        Rng actual = new Rng(42);
        SplittableRandom reference = new SplittableRandom(42);
        for (int i = 0; i < 1000; i++) {
            assertThat(actual.nextLong()).isEqualTo(reference.nextLong());
        }
    }

    @Test
    void nextIntIsUniformWithinBound() {
        Rng random = new Rng(1);
        long[] counts = new long[7];
        IntStream.range(0, 70_000).forEach(i -> counts[random.nextInt(7)]++);
        assertThat(new ChiSquareTest()
                        .chiSquareTest(DoubleStream.generate(() -> 1).limit(7).toArray(), counts))
                .isGreaterThan(0.001);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.1, 0.5, 0.75, 0.999, 1})
    void nextBitsHasBinomialBitCount(double probability) {
        Rng random = new Rng(2);
        int[] counts = IntStream.range(0, 50_000)
                .map(i -> Long.bitCount(random.nextBits(probability)))
                .toArray();
        Summary sample = Summary.of(Arrays.stream(counts).asDoubleStream().toArray());
        BinomialDistribution expected = new BinomialDistribution(64, probability);
        double deviation = Math.sqrt(expected.getNumericalVariance());
        assertThat(sample.mean())
                .isCloseTo(expected.getNumericalMean(), within(4 * deviation / Math.sqrt(counts.length)));
        assertThat(sample.stdDev()).isCloseTo(deviation, within(0.04 * deviation));
    }
}
