/** Files, archives, text decoding, JSON and YAML. */
@NullMarked
package org.cliquebench.io;

import org.jspecify.annotations.NullMarked;
