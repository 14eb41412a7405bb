/** Summaries, intervals, tests and comparisons of samples. Every test is two-sided and allows for ties. */
@NullMarked
package org.cliquebench.stats;

import org.jspecify.annotations.NullMarked;
