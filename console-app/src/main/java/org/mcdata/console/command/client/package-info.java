/**
 * What the commands that act as a user share: signing in, finding names and wording what comes
 * back.
 */
@NullMarked
package org.mcdata.console.command.client;

import org.jspecify.annotations.NullMarked;
