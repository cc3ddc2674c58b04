/** What is using the network: the Live view, release, and requests for an extension. */
@NullMarked
package org.mcdata.console.live;

import org.jspecify.annotations.NullMarked;
