/** The problem definitions, their reduction to clique, and the verifier. */
@NullMarked
package org.cliquebench.problem;

import org.jspecify.annotations.NullMarked;
