/** The binary messages of TS 24.282 clause 15, those of off-network work, and IP packets. */
@NullMarked
package org.mcdata.engine.wire.binary;

import org.jspecify.annotations.NullMarked;
