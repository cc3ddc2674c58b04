/**
 * {@code roster import} and {@code roster export}, for a server that runs or one that is stopped.
 */
@NullMarked
package org.mcdata.console.command.roster;

import org.jspecify.annotations.NullMarked;
