/** The builds of cliquebench that can be measured. */
@NullMarked
package org.cliquebench.regression.build;

import org.jspecify.annotations.NullMarked;
