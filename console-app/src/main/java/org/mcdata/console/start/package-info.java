/**
 * The screens before a user is signed in: the first choice, founding a control room, and signing
 * in.
 */
@NullMarked
package org.mcdata.console.start;

import org.jspecify.annotations.NullMarked;
