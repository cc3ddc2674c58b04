/** Signing in, staying signed in, and signing in again (TS 23.282 7.11). */
@NullMarked
package org.mcdata.engine.client.access;

import org.jspecify.annotations.NullMarked;
