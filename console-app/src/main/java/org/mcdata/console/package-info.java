/** The program's entry point. Its features are the packages below. */
@NullMarked
package org.mcdata.console;

import org.jspecify.annotations.NullMarked;
