/** Runs a paper's studies under each interpretation and seed. */
@NullMarked
package org.cliquebench.paper.run;

import org.jspecify.annotations.NullMarked;
