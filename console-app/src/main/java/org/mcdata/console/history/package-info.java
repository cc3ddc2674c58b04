/**
 * The messages of one conversation on screen: paged from the store, with the true state of each.
 */
@NullMarked
package org.mcdata.console.history;

import org.jspecify.annotations.NullMarked;
