/** The public API's exception and random number generator. Plugins are compiled against this package name. */
@NullMarked
package org.cliquebench.base;

import org.jspecify.annotations.NullMarked;
