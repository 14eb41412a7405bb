/** Reruns a paper's protocols as experiments, and computes a verdict on each published row. */
@NullMarked
package org.cliquebench.paper;

import org.jspecify.annotations.NullMarked;
