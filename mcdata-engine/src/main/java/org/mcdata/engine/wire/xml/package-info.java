/** The XML bodies of TS 24.282. Reading goes by local names and ignores what it does not know. */
@NullMarked
package org.mcdata.engine.wire.xml;

import org.jspecify.annotations.NullMarked;
