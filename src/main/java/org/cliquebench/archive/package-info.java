/** Packs a results directory into a reproducibility archive, and audits a directory or an archive. */
@NullMarked
package org.cliquebench.archive;

import org.jspecify.annotations.NullMarked;
