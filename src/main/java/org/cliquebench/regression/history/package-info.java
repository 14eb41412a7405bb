/** The change points in a sequence of snapshots, and the export to tracking services. */
@NullMarked
package org.cliquebench.regression.history;

import org.jspecify.annotations.NullMarked;
