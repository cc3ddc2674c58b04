/** SUBSCRIBE and NOTIFY (RFC 6665), for the features that have a state to tell. */
@NullMarked
package org.mcdata.engine.server.subscription;

import org.jspecify.annotations.NullMarked;
