package org.cliquebench.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({"500ms,500", "10s,10000", "2m,120000", "1.5h,5400000", "0.25,250", "3 s,3000"})
    void parseDurationAcceptsEachUnit(String text, long millis) {
        assertThat(Numbers.parseDuration("limit", text, Duration.ZERO)).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1.5", "11", "-1", "NaN", "1e999999999"})
    void parseIntegerNamesSettingAndRangeOnError(String text) {
        assertThatThrownBy(() -> Numbers.parseInteger("runs", text, 1, 10))
                .hasMessageStartingWith("runs must be an integer from 1 to 10");
    }

    @Test
    void formatMethodsNeverRoundToHundredPercentOrZeroProbability() {
        assertThat(NumberFormatter.formatPercent(99.97)).isEqualTo("99.9");
        assertThat(NumberFormatter.formatPercent(100)).isEqualTo("100");
        assertThat(NumberFormatter.formatProbability(1e-9)).isEqualTo("<0.0001");
        assertThat(NumberFormatter.formatSignificantDigits(12345.6)).isEqualTo("12346");
    }
}
