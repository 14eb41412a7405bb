/** Runs an experiment and writes its report, for the CLI and the API. */
@NullMarked
package org.cliquebench.workflow;

import org.jspecify.annotations.NullMarked;
