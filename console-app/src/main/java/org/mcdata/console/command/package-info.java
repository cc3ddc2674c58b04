/** The command line: the options of each command, what it prints and how it exits. */
@NullMarked
package org.mcdata.console.command;

import org.jspecify.annotations.NullMarked;
