/**
 * Alarms and groups' states: the banners over every view, the Alarms view, and what a dispatcher
 * does about them.
 */
@NullMarked
package org.mcdata.console.alarms;

import org.jspecify.annotations.NullMarked;
