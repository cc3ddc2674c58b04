/** Leads a first-time user through the training exercise, and gives their response times. */
@NullMarked
package org.mcdata.console.coach;

import org.jspecify.annotations.NullMarked;
