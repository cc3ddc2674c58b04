/** Short data over MSRP: sessions, and standalone messages that are too large for SIP. */
@NullMarked
package org.mcdata.engine.client.session;

import org.jspecify.annotations.NullMarked;
