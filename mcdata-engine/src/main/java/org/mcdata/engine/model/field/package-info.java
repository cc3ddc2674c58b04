/** Where crews are, what they are doing, and the groups that are formed of them for a while. */
@NullMarked
package org.mcdata.engine.model.field;

import org.jspecify.annotations.NullMarked;
