/** Formats analyzed results as documents, tables and figures. It computes no statistic. */
@NullMarked
package org.cliquebench.report;

import org.jspecify.annotations.NullMarked;
