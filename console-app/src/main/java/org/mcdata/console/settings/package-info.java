/** What this PC remembers between starts: theme, text size, layout and the last sign-in. */
@NullMarked
package org.mcdata.console.settings;

import org.jspecify.annotations.NullMarked;
