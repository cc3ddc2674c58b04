/**
 * The Talk view: the list of conversations, and the open one with its history, composer and people.
 */
@NullMarked
package org.mcdata.console.talk;

import org.jspecify.annotations.NullMarked;
