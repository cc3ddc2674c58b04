/** The Archive view: searching, reading and filing what the message store holds. */
@NullMarked
package org.mcdata.console.archive;

import org.jspecify.annotations.NullMarked;
