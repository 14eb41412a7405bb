package org.cliquebench.regression.source;

import java.util.function.Function;

/** One value for the baseline build and one for the candidate. */
public record BuildPair<T>(T baseline, T candidate) {
    <R> BuildPair<R> map(Function<T, R> function) {
        return new BuildPair<>(function.apply(baseline), function.apply(candidate));
    }
}
