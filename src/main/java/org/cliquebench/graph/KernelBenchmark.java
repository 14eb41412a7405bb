package org.cliquebench.graph;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.cliquebench.base.Rng;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times the bit-set kernels, each once for every vertex of a random graph. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
public class KernelBenchmark {
    @Param({"200", "4000"})
    public int vertices;

    private BitMatrix matrix;
    private long[] set;
    private long[] buffer;

    @Setup
    public void setUp() {
        Rng random = new Rng(1);
        matrix = GraphBuilder.fromPredicate(vertices, (first, second) -> random.chance(0.9))
                .matrix();
        set = Bits.empty(vertices);
        buffer = Bits.empty(vertices);
        Bits.flipRandomly(set, vertices, 0.5, random);
    }

    @Benchmark
    public long retainNeighbours() {
        long checksum = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            Bits.copy(set, buffer);
            matrix.retainNeighbours(buffer, vertex);
            checksum += buffer[0];
        }
        return checksum;
    }

    @Benchmark
    public long countNeighbours() {
        long total = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            total += matrix.countNeighbours(set, vertex);
        }
        return total;
    }

    @Benchmark
    public long distance() {
        Arrays.fill(buffer, 0);
        long total = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            Bits.add(buffer, vertex);
            total += Bits.distance(set, buffer);
        }
        return total;
    }
}
