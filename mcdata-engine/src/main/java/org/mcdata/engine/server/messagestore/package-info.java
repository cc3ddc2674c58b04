/** The message store's accounts, and what is deposited in them (TS 23.282 5.10, 7.13). */
@NullMarked
package org.mcdata.engine.server.messagestore;

import org.jspecify.annotations.NullMarked;
