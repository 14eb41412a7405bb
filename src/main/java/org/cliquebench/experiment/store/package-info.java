/** The results directory: its runs, builds and locks. No class here runs a solver. */
@NullMarked
package org.cliquebench.experiment.store;

import org.jspecify.annotations.NullMarked;
