package org.cliquebench.solver;

import java.math.BigDecimal;

/** A point of a run's trace: a new best value, and when it was found. */
public record IncumbentUpdate(long step, double seconds, BigDecimal value) {}
