/** Graphs that are constructed from a name or from a price table. */
@NullMarked
package org.cliquebench.instance.generator;

import org.jspecify.annotations.NullMarked;
