/** The pipeline of auto and exact: reduce the graph, search each component, and lift the solution. */
@NullMarked
package org.cliquebench.solver.engine;

import org.jspecify.annotations.NullMarked;
