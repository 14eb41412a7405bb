/** State shared by all parsers: the options, the open file and the graph under construction. */
@NullMarked
package org.cliquebench.graph.io.reading;

import org.jspecify.annotations.NullMarked;
