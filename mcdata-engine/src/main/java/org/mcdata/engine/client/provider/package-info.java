/** Signing in at the organisation's OpenID Connect provider. */
@NullMarked
package org.mcdata.engine.client.provider;

import org.jspecify.annotations.NullMarked;
