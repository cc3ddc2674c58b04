/** The summary that one shift hands to the next. */
@NullMarked
package org.mcdata.console.handover;

import org.jspecify.annotations.NullMarked;
