/** Files in a conversation: how each is shown, and what the user can do with it. */
@NullMarked
package org.mcdata.console.files;

import org.jspecify.annotations.NullMarked;
