/** The documents of the message store's HTTP interface (TS 24.282 clause 21). */
@NullMarked
package org.mcdata.engine.wire.nms;

import org.jspecify.annotations.NullMarked;
