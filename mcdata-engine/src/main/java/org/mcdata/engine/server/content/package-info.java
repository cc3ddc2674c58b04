/**
 * The content server (TS 23.282 7.5.2.2, 7.5.2.3, 7.5.2.8): files on disk, and the way to them by
 * HTTP.
 */
@NullMarked
package org.mcdata.engine.server.content;

import org.jspecify.annotations.NullMarked;
