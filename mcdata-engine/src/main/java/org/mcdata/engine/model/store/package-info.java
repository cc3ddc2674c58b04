/** What a message store holds, and how it is searched and changed (TS 23.282 7.13). */
@NullMarked
package org.mcdata.engine.model.store;

import org.jspecify.annotations.NullMarked;
