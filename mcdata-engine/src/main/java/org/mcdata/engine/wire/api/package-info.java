/** The JSON documents of the token endpoint and of {@code /api/v1}. */
@NullMarked
package org.mcdata.engine.wire.api;

import org.jspecify.annotations.NullMarked;
