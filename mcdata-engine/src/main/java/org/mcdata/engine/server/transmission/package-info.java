/**
 * Transmission control (TS 23.282 7.6, annex B): what is using the network, and what waits for it.
 */
@NullMarked
package org.mcdata.engine.server.transmission;

import org.jspecify.annotations.NullMarked;
