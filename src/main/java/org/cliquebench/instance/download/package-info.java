/** Downloads and verifies the catalogue's graph files. */
@NullMarked
package org.cliquebench.instance.download;

import org.jspecify.annotations.NullMarked;
