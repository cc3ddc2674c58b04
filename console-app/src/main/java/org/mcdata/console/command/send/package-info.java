/** {@code send} and {@code alert}: one message, file or alert, by a server or off-network. */
@NullMarked
package org.mcdata.console.command.send;

import org.jspecify.annotations.NullMarked;
