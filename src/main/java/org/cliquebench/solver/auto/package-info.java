/** The default solver, an algorithm portfolio. */
@NullMarked
package org.cliquebench.solver.auto;

import org.jspecify.annotations.NullMarked;
