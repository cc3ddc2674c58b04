package org.mcdata.engine.model.store;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;

/**
 * What to look for. An object must meet all that is given, and an empty set stands for any.
 *
 * @param text words that must each occur, as {@link SearchText} has it
 * @param targets the groups or users that it was sent to
 * @param contact only direct messages to or from this user
 * @param from inclusive
 * @param until exclusive
 * @param flags all of which it must have
 */
public record Criteria(
    String text,
    @Nullable String folder,
    Set<McDataId> senders,
    Set<McDataId> targets,
    @Nullable McDataId contact,
    @Nullable UUID conversation,
    @Nullable Instant from,
    @Nullable Instant until,
    Set<StoredObject.Kind> kinds,
    Set<Urgency> urgencies,
    Set<String> flags) {
  public static final int MAX_TEXT = 1_000;
  public static final Criteria ANY =
      new Criteria(
          "", null, Set.of(), Set.of(), null, null, null, null, Set.of(), Set.of(), Set.of());

  public Criteria {
    text = requireNonNullElse(text, "");
    senders = Set.copyOf(requireNonNullElse(senders, Set.of()));
    targets = Set.copyOf(requireNonNullElse(targets, Set.of()));
    kinds = Set.copyOf(requireNonNullElse(kinds, Set.of()));
    urgencies = Set.copyOf(requireNonNullElse(urgencies, Set.of()));
    flags = Set.copyOf(requireNonNullElse(flags, Set.of()));
    if (text.length() > MAX_TEXT || flags.size() > StoredObject.MAX_FLAGS) {
      throw new IllegalArgumentException(
          "a search has at most "
              + MAX_TEXT
              + " characters and "
              + StoredObject.MAX_FLAGS
              + " flags");
    }
  }

  public Criteria saying(String words) {
    return new Criteria(
        words,
        folder,
        senders,
        targets,
        contact,
        conversation,
        from,
        until,
        kinds,
        urgencies,
        flags);
  }

  public Criteria in(@Nullable String folderId) {
    return new Criteria(
        text,
        folderId,
        senders,
        targets,
        contact,
        conversation,
        from,
        until,
        kinds,
        urgencies,
        flags);
  }

  public Criteria sentBy(Set<McDataId> users) {
    return new Criteria(
        text, folder, users, targets, contact, conversation, from, until, kinds, urgencies, flags);
  }

  public Criteria sentTo(Set<McDataId> groupsOrUsers) {
    return new Criteria(
        text,
        folder,
        senders,
        groupsOrUsers,
        contact,
        conversation,
        from,
        until,
        kinds,
        urgencies,
        flags);
  }

  public Criteria with(@Nullable McDataId user) {
    return new Criteria(
        text, folder, senders, targets, user, conversation, from, until, kinds, urgencies, flags);
  }

  public Criteria inConversation(@Nullable UUID id) {
    return new Criteria(
        text, folder, senders, targets, contact, id, from, until, kinds, urgencies, flags);
  }

  public Criteria between(@Nullable Instant start, @Nullable Instant end) {
    return new Criteria(
        text, folder, senders, targets, contact, conversation, start, end, kinds, urgencies, flags);
  }

  public Criteria ofKinds(Set<StoredObject.Kind> wanted) {
    return new Criteria(
        text,
        folder,
        senders,
        targets,
        contact,
        conversation,
        from,
        until,
        wanted,
        urgencies,
        flags);
  }

  public Criteria marked(Set<Urgency> wanted) {
    return new Criteria(
        text, folder, senders, targets, contact, conversation, from, until, kinds, wanted, flags);
  }

  public Criteria flagged(Set<String> wanted) {
    return new Criteria(
        text,
        folder,
        senders,
        targets,
        contact,
        conversation,
        from,
        until,
        kinds,
        urgencies,
        wanted);
  }
}
