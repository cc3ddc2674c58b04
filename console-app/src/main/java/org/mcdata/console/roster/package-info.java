/** Users and their groups, from and to a spreadsheet. */
@NullMarked
package org.mcdata.console.roster;

import org.jspecify.annotations.NullMarked;
