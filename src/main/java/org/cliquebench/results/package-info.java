/** A compact in-memory model of stored runs, grouped by instance and configuration. */
@NullMarked
package org.cliquebench.results;

import org.jspecify.annotations.NullMarked;
