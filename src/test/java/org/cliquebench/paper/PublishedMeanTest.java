package org.cliquebench.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.paper.judge.JudgedValue;
import org.cliquebench.paper.judge.PublishedMean;
import org.cliquebench.stats.Summary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedMeanTest {
    /**
     * The sample alternates between {@code even} and {@code odd}. For 100 runs of 20 and 22, the standard error is
     * 0.1005 and the margin of error is 0.282.
     */
    @ParameterizedTest
    @CsvSource({
        "100,20,22,21.00,reproduced,false",
        "100,20,22,21.25,reproduced,true",
        "100,20,22,21.30,worse,true",
        "100,20,22,20.40,better,false",
        "100,1,41,21.00,cannot tell,false",
        "100,1,41,40.00,worse,false",
        "4,21,21,21.00,cannot tell,false"
    })
    void judgeSampleRequiresNarrowIntervalForMatch(
            int runs, double even, double odd, BigDecimal published, String standing, boolean borderline) {
        Summary sample = Summary.of(IntStream.range(0, runs)
                .mapToDouble(run -> run % 2 == 0 ? even : odd)
                .toArray());
        JudgedValue judgement =
                new PublishedMean(published, Optional.empty(), Optional.of(100), 1, 1).judgeSample(sample, false);
        assertThat(judgement.standing()).hasToString(standing);
        assertThat(judgement.borderline()).isEqualTo(borderline);
    }
}
