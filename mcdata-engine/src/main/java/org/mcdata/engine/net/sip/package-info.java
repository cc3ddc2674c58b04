/** SIP messages, transactions, dialogs and digest, on UDP, TCP and TLS. */
@NullMarked
package org.mcdata.engine.net.sip;

import org.jspecify.annotations.NullMarked;
