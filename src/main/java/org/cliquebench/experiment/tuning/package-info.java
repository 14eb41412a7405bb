/** Tunes solver parameters by iterated racing. */
@NullMarked
package org.cliquebench.experiment.tuning;

import org.jspecify.annotations.NullMarked;
