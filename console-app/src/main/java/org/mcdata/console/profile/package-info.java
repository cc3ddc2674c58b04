/**
 * The user's own profile: what an administrator has changed in it, and the choice among several.
 */
@NullMarked
package org.mcdata.console.profile;

import org.jspecify.annotations.NullMarked;
