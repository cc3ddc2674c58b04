/** Whether the server is the right one: pinned certificates, and the screens that confirm them. */
@NullMarked
package org.mcdata.console.trust;

import org.jspecify.annotations.NullMarked;
