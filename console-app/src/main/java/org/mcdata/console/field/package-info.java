/** What crews are doing and in which role, and the groups that are formed of them for a while. */
@NullMarked
package org.mcdata.console.field;

import org.jspecify.annotations.NullMarked;
