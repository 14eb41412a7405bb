/** The records of a paper file: its studies, published tables and claims. */
@NullMarked
package org.cliquebench.paper.file;

import org.jspecify.annotations.NullMarked;
