/** Starting and ending the console: the one place where its parts are wired together. */
@NullMarked
package org.mcdata.console.app;

import org.jspecify.annotations.NullMarked;
