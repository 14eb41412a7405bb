/** Judges the comparisons of a sample source, decides when to extend its samples, and renders the verdict. */
@NullMarked
package org.cliquebench.regression.gate;

import org.jspecify.annotations.NullMarked;
