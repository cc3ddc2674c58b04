/** {@code gateway}: joins equipment to an IP link, and says what becomes of the link. */
@NullMarked
package org.mcdata.console.command.gateway;

import org.jspecify.annotations.NullMarked;
