/** What gets a dispatcher's attention away from the screen: tones, and a desktop notification. */
@NullMarked
package org.mcdata.console.sound;

import org.jspecify.annotations.NullMarked;
