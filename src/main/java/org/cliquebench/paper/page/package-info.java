/** Renders a paper's verdicts as pages and tables. */
@NullMarked
package org.cliquebench.paper.page;

import org.jspecify.annotations.NullMarked;
