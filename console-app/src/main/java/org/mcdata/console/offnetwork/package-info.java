/** The banner, keys and sheets with which a user goes off-network and returns. */
@NullMarked
package org.mcdata.console.offnetwork;

import org.jspecify.annotations.NullMarked;
