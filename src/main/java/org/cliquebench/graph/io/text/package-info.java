/** Splits text into lines, fields and rows, independently of graph formats. */
@NullMarked
package org.cliquebench.graph.io.text;

import org.jspecify.annotations.NullMarked;
