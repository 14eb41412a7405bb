/** Computes a verdict on each published value and claim from a study's runs. */
@NullMarked
package org.cliquebench.paper.judge;

import org.jspecify.annotations.NullMarked;
