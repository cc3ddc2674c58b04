/**
 * Joins equipment that knows nothing of MCData to an IP link: by a TUN device, or by one UDP port.
 */
@NullMarked
package org.mcdata.console.gateway;

import org.jspecify.annotations.NullMarked;
