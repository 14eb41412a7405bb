/** The published graphs, their weighting schemes and their best-known values. */
@NullMarked
package org.cliquebench.instance.catalog;

import org.jspecify.annotations.NullMarked;
