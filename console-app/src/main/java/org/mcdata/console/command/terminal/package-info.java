/** What a command has of its process: the output, the log, the display and the signal to stop. */
@NullMarked
package org.mcdata.console.command.terminal;

import org.jspecify.annotations.NullMarked;
