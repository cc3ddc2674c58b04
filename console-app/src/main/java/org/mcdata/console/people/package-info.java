/** The panel beside a conversation: its members, or who has the selected message. */
@NullMarked
package org.mcdata.console.people;

import org.jspecify.annotations.NullMarked;
