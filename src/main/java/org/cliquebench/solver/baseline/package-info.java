/** The baseline solvers of the papers. */
@NullMarked
package org.cliquebench.solver.baseline;

import org.jspecify.annotations.NullMarked;
