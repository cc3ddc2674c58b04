package org.mcdata.console.field;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;

/** What is special about a group, in words. Each is empty for an ordinary one. */
public final class GroupFacts {
  private GroupFacts() {}

  /** A word or two for the list of conversations. */
  public static String flag(Session session, Target target) {
    McDataId id = target.id();
    Directory directory = session.state().directory();
    if (TemporaryGroup.isTemporary(id)
        && directory.isForeign(target)
        && session.field().temporary(id).isEmpty()) {
      return Words.of(session.field().hasEnded(id) ? "list.ended" : "list.endedOrLeft");
    } else if (directory.isForeign(target) || session.state().isOutOf(target)) {
      return "";
    } else if (session.field().joinedInto(id).isPresent()) {
      return Words.of("list.joined");
    }
    return directory
        .group(id)
        .filter(Profile.GroupView::broadcast)
        .map(group -> Words.of("list.broadcast"))
        .orElse("");
  }

  /** For the head of its conversation. */
  static String describe(Session session, McDataId id) {
    Directory directory = session.state().directory();
    return Stream.of(
            session.field().temporary(id).map(group -> temporary(session, group)),
            session
                .field()
                .joinedInto(id)
                .map(joined -> Words.of("facts.part", directory.nameOf(joined.id()))),
            directory
                .group(id)
                .filter(Profile.GroupView::broadcast)
                .map(
                    group ->
                        Words.of(group.mayTransmit() ? "facts.broadcaster" : "facts.broadcast")))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  /** The required members who have not joined its session. */
  static String missing(Session session, McDataId id) {
    return session
        .field()
        .temporary(id)
        .map(TemporaryGroup::missing)
        .filter(users -> !users.isEmpty())
        .map(
            users ->
                Words.of("facts.missing", FieldWords.names(session.state().directory(), users)))
        .orElse("");
  }

  private static String temporary(Session session, TemporaryGroup group) {
    Directory directory = session.state().directory();
    Formation formation = group.formation();
    String by =
        group.initiator().equals(session.self())
            ? Words.of("alarm.you")
            : directory.nameOf(group.initiator());
    String since = Words.briefTime(group.since());
    if (formation.isJoining()) {
      return Words.of("facts.joined", FieldWords.names(directory, formation.groups()), by, since);
    }
    return Stream.of(
            Words.of("facts.adHoc", by, since),
            formation.criteria() == null
                ? ""
                : Words.of(
                    "facts.criteria",
                    Words.line(FieldWords.criteria(directory, formation.criteria()), 200)),
            group.expiresAt() == null ? "" : Words.of("facts.ends", Words.time(group.expiresAt())))
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
