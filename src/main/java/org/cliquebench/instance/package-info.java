/** Resolves instance names to graphs: the catalogue, the generators and the weight schemes. */
@NullMarked
package org.cliquebench.instance;

import org.jspecify.annotations.NullMarked;
