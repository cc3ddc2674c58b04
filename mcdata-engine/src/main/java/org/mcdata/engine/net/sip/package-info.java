/** SIP messages, non-INVITE transactions and digest, on UDP and TCP. */
@NullMarked
package org.mcdata.engine.net.sip;

import org.jspecify.annotations.NullMarked;
