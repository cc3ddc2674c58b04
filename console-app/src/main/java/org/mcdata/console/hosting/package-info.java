/** Running the server in this process: the one place where it is wired to its database. */
@NullMarked
package org.mcdata.console.hosting;

import org.jspecify.annotations.NullMarked;
