/** Short data over MSRP: sessions, and standalone messages that are too large for SIP. */
@NullMarked
package org.mcdata.engine.server.session;

import org.jspecify.annotations.NullMarked;
