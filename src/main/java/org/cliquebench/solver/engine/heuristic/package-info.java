/** Local searches and greedy construction heuristics. */
@NullMarked
package org.cliquebench.solver.engine.heuristic;

import org.jspecify.annotations.NullMarked;
