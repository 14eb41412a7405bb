/** Reduction rules for the maximum weight independent set problem. */
@NullMarked
package org.cliquebench.solver.engine.reduce;

import org.jspecify.annotations.NullMarked;
