/** Executes runs: worker threads, worker processes, limits and external programs. */
@NullMarked
package org.cliquebench.experiment.run;

import org.jspecify.annotations.NullMarked;
