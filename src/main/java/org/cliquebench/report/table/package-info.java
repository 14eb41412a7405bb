/** The table model, and its plain text, Markdown, CSV, LaTeX and HTML formats. Each format escapes user text. */
@NullMarked
package org.cliquebench.report.table;

import org.jspecify.annotations.NullMarked;
