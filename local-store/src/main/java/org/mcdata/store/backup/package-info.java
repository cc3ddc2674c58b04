/** The file that a backup is: a ZIP archive with a manifest first and a checksum last. */
@NullMarked
package org.mcdata.store.backup;

import org.jspecify.annotations.NullMarked;
