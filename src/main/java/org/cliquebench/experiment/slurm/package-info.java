/** Submits a plan's shards to Slurm as a job array. */
@NullMarked
package org.cliquebench.experiment.slurm;

import org.jspecify.annotations.NullMarked;
