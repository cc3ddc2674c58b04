/**
 * Who a request is from and whether it may come in: sign-in, registration and limits (TS 23.282
 * 7.11).
 */
@NullMarked
package org.mcdata.engine.server.access;

import org.jspecify.annotations.NullMarked;
