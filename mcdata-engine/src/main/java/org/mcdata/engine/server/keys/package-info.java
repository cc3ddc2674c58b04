/** The server's key file, and the verifiers and tokens that depend on it. */
@NullMarked
package org.mcdata.engine.server.keys;

import org.jspecify.annotations.NullMarked;
