/**
 * One signed-in user: joins the engine's client to the local store, and tells the screen what is
 * known.
 */
@NullMarked
package org.mcdata.console.session;

import org.jspecify.annotations.NullMarked;
