/**
 * Sending and receiving short data, with its conversations and reports (TS 23.282 7.4.2 and 7.8).
 */
@NullMarked
package org.mcdata.engine.client.sds;

import org.jspecify.annotations.NullMarked;
