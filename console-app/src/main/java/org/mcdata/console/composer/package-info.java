/** Writing a message: its draft, size, templates, and whom it goes to. */
@NullMarked
package org.mcdata.console.composer;

import org.jspecify.annotations.NullMarked;
