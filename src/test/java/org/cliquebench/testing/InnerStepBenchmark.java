package org.cliquebench.testing;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times a solver's repair and extension against its reference implementation, on the same subgraphs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public abstract class InnerStepBenchmark {
    /** The number of subgraphs, which exceeds the branch predictor's capacity. It must be a power of 2. */
    protected static final int POOL_SIZE = 1024;

    @Param({"16-4-5", "keller5", "hamming10-4", "MANN_a27"})
    public String instance;

    private int invocationCount;

    protected final int getNextIndex() {
        return invocationCount++ & (POOL_SIZE - 1);
    }
}
