package org.mcdata.engine.model.field;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * What a client needs of the site to show the field.
 *
 * @param staleAfter the age at which a position is no longer to be trusted
 * @param silentAfter how long a crew may say nothing before it is flagged
 * @param tiles null unless the administrator has named a tile server
 * @param maxParticipants of an ad hoc group; 0 if the site has none
 */
public record FieldSettings(
    List<AliasView> aliases,
    Duration staleAfter,
    Duration silentAfter,
    @Nullable TileServer tiles,
    int maxParticipants) {
  public static final FieldSettings USUAL =
      new FieldSettings(List.of(), Duration.ofMinutes(5), Duration.ofMinutes(20), null, 200);

  public FieldSettings {
    aliases = List.copyOf(aliases);
  }

  /** A functional alias, and what this user may do with it. */
  public record AliasView(
      McDataId id, String name, String displayName, boolean mayActivate, boolean mayTakeOver) {}

  /** The URL has {@code {z}}, {@code {x}} and {@code {y}} in it. */
  public record TileServer(String url, String attribution) {}

  public Optional<AliasView> alias(McDataId id) {
    return aliases.stream().filter(alias -> alias.id().equals(id)).findFirst();
  }
}
