/** The binary messages of TS 24.282 clause 15. */
@NullMarked
package org.mcdata.engine.wire.binary;

import org.jspecify.annotations.NullMarked;
