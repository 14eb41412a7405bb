/** Numbers, hashes, messages and diagnostics. */
@NullMarked
package org.cliquebench.util;

import org.jspecify.annotations.NullMarked;
