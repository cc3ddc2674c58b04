/**
 * Reports of delivery and reading: matched to their message, kept, aggregated and passed on (TS
 * 23.282 5.9 and 5.14).
 */
@NullMarked
package org.mcdata.engine.server.disposition;

import org.jspecify.annotations.NullMarked;
