/** A gateway's IP link, and an authorised user's control of others' (TS 23.282 7.14). */
@NullMarked
package org.mcdata.engine.client.ipcon;

import org.jspecify.annotations.NullMarked;
