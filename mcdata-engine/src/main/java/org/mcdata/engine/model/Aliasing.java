package org.mcdata.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * The functional aliases of a message or a communication. On one that has been received, the server
 * vouches for them.
 *
 * @param from the one that its sender spoke as
 * @param to the one by which its recipient was addressed
 */
public record Aliasing(@Nullable McDataId from, @Nullable McDataId to) {
  public static final Aliasing NONE = new Aliasing(null, null);
}
