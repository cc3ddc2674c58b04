/** Messages, alerts and files between devices with no server (TS 23.282 7.4.3, 7.5.3, 7.16). */
@NullMarked
package org.mcdata.engine.client.offnetwork;

import org.jspecify.annotations.NullMarked;
