/** Algorithm selection: maps a graph's features to engine components, and defines every threshold. */
@NullMarked
package org.cliquebench.solver.engine.policy;

import org.jspecify.annotations.NullMarked;
