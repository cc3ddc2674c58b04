/** Standalone short data over SIP, one-to-one and to a group (TS 23.282 7.4.2.2 and 7.4.2.5). */
@NullMarked
package org.mcdata.engine.server.sds;

import org.jspecify.annotations.NullMarked;
