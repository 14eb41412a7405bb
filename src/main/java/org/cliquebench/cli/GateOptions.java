package org.cliquebench.cli;

import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.util.Numbers;
import picocli.CommandLine.Option;

/** The thresholds of the gate. */
final class GateOptions {
    private static final double MAX_THRESHOLD_PERCENT = 10_000;

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "The minimum change in speed that counts. Default: ${DEFAULT-VALUE}.")
    private String speed = "10%";

    @Option(
            names = "--quality-threshold",
            paramLabel = "PERCENT",
            description = "The minimum change in mean solution value that counts. Default: ${DEFAULT-VALUE}.")
    private String quality = "0.5%";

    RegressionThresholds parseThresholds() {
        return new RegressionThresholds(
                parsePercent("--threshold", speed), parsePercent("--quality-threshold", quality));
    }

    private static double parsePercent(String option, String text) {
        return Numbers.parseDecimal(option + ", in percent,", text.replaceFirst("%$", ""), 0, MAX_THRESHOLD_PERCENT)
                .doubleValue();
    }
}
