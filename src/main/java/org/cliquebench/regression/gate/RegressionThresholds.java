package org.cliquebench.regression.gate;

/** The minimum relevant changes in {@code speed} and {@code quality}, in percent of the baseline's mean. */
public record RegressionThresholds(double speed, double quality) {}
