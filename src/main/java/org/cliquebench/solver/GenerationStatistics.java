package org.cliquebench.solver;

/** The minimum, mean and maximum fitness of a population. */
public record GenerationStatistics(double min, double mean, double max) {}
