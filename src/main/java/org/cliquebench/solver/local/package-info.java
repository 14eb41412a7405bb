/** Local searches that are tuned for speed and implement no single paper. */
@NullMarked
package org.cliquebench.solver.local;

import org.jspecify.annotations.NullMarked;
