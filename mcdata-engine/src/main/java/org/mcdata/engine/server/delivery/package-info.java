/**
 * The durable queue through which everything owed to a user reaches their devices (TS 23.282 5.2).
 */
@NullMarked
package org.mcdata.engine.server.delivery;

import org.jspecify.annotations.NullMarked;
