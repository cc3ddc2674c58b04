/** The site as the documents of TS 24.481 and TS 24.484, which radios read and subscribe to. */
@NullMarked
package org.mcdata.engine.server.xcap;

import org.jspecify.annotations.NullMarked;
