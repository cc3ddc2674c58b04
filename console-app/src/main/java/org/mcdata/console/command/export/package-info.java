/**
 * {@code export}: turns typed filters into a search of the archive, and has it written to a file.
 */
@NullMarked
package org.mcdata.console.command.export;

import org.jspecify.annotations.NullMarked;
