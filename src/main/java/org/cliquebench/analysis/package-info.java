/** Computes the statistics and findings of a set of runs. Its records define the keys of statistics.json. */
@NullMarked
package org.cliquebench.analysis;

import org.jspecify.annotations.NullMarked;
