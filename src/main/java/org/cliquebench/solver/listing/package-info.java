/** Lists and counts cliques. */
@NullMarked
package org.cliquebench.solver.listing;

import org.jspecify.annotations.NullMarked;
