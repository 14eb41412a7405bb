/** Child processes and CPU clocks. */
@NullMarked
package org.cliquebench.process;

import org.jspecify.annotations.NullMarked;
