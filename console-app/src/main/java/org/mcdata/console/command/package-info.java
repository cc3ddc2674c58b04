/**
 * The command line's root: it picks the command, gives the exit code, and opens the console or the
 * exercise.
 */
@NullMarked
package org.mcdata.console.command;

import org.jspecify.annotations.NullMarked;
