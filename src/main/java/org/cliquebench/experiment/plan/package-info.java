/** Converts an experiment file to a validated plan. This package does not access results directories. */
@NullMarked
package org.cliquebench.experiment.plan;

import org.jspecify.annotations.NullMarked;
