/** A search or a timeline of the message store, written out as a report, a table or a bundle. */
@NullMarked
package org.mcdata.console.export;

import org.jspecify.annotations.NullMarked;
