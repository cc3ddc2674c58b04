/** The message store client: calls on an account, and the lossless messages that wait there. */
@NullMarked
package org.mcdata.engine.client.store;

import org.jspecify.annotations.NullMarked;
