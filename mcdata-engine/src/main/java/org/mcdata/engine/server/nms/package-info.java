/** The message store's HTTP interface, and its notification channels (TS 24.282 clause 21). */
@NullMarked
package org.mcdata.engine.server.nms;

import org.jspecify.annotations.NullMarked;
