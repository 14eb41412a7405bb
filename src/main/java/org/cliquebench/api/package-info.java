/** The Java API: read or adapt a graph, solve it, and run an experiment. */
@NullMarked
package org.cliquebench.api;

import org.jspecify.annotations.NullMarked;
