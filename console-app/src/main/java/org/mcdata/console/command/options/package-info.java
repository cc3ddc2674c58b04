/** The options that several families of commands take, and the reading of their values. */
@NullMarked
package org.mcdata.console.command.options;

import org.jspecify.annotations.NullMarked;
