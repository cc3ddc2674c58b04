/** {@code bench}: the options of each benchmark and fault, and the printing of its figures. */
@NullMarked
package org.mcdata.console.command.bench;

import org.jspecify.annotations.NullMarked;
