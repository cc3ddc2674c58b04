/** A SIP dialog together with its MSRP session or IP tunnel, as either end of it needs. */
@NullMarked
package org.mcdata.engine.net.call;

import org.jspecify.annotations.NullMarked;
