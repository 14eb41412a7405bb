/** The gate's samples: JMH forks, seeded runs of two builds, and stored snapshots and results directories. */
@NullMarked
package org.cliquebench.regression.source;

import org.jspecify.annotations.NullMarked;
