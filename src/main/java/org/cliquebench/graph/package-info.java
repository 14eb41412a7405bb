/** Immutable weighted graphs in dense and sparse representations, and bit-set operations. Vertices are 0-based. */
@NullMarked
package org.cliquebench.graph;

import org.jspecify.annotations.NullMarked;
