/** Resumable searches, their cost model, and the scheduler that time-slices them. */
@NullMarked
package org.cliquebench.solver.engine.schedule;

import org.jspecify.annotations.NullMarked;
