package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Track;

/** The bodies of the calls about the field that are no record of the model. */
public final class FieldDocuments {
  public static final String GROUPS_PATH = "/api/v1/temporary-groups";

  private FieldDocuments() {}

  /** No users stands for everyone. */
  public record TrackQuery(Set<McDataId> users, Instant from, Instant until) {
    public TrackQuery {
      users = Set.copyOf(requireNonNullElse(users, Set.of()));
      requireNonNull(from, "a query needs from");
      requireNonNull(until, "a query needs until");
    }
  }

  public record Tracks(List<Track> tracks) {}

  public record Affiliating(
      McDataId user, McDataId group, @JsonProperty(required = true) boolean affiliated) {
    public Affiliating {
      requireNonNull(user, "it needs a user");
      requireNonNull(group, "it needs a group");
    }
  }
}
