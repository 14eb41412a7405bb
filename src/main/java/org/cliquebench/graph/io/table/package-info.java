/** Detects the layout of an edge table: its header, row names and columns. */
@NullMarked
package org.cliquebench.graph.io.table;

import org.jspecify.annotations.NullMarked;
