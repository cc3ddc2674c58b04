/** The small parts that every screen is made of: words, icons, actions and a searchable list. */
@NullMarked
package org.mcdata.console.ui;

import org.jspecify.annotations.NullMarked;
