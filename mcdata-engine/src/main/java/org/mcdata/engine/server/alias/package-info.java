/** Functional aliases: who holds each, and messages from and to them (TS 23.280 10.13). */
@NullMarked
package org.mcdata.engine.server.alias;

import org.jspecify.annotations.NullMarked;
