/** {@code listen}: a device that prints what it receives and saves the files. */
@NullMarked
package org.mcdata.console.command.listen;

import org.jspecify.annotations.NullMarked;
