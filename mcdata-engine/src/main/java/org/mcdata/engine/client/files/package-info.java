/** Sending and fetching files, by HTTP and by MSRP. */
@NullMarked
package org.mcdata.engine.client.files;

import org.jspecify.annotations.NullMarked;
