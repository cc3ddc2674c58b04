/** The training exercise: simulated crews who work an incident on a server of their own. */
@NullMarked
package org.mcdata.console.exercise;

import org.jspecify.annotations.NullMarked;
