/** The client's calls over MSRP, and what each of them can be told and can ask. */
@NullMarked
package org.mcdata.engine.client.media;

import org.jspecify.annotations.NullMarked;
