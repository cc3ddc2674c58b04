package org.mcdata.console.talk;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.console.field.GroupFacts;
import org.mcdata.console.people.Members;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.TemporaryGroup;

/** The groups and users that the palette can go to. */
final class Places {
  private Places() {}

  static List<Choice> matching(String query, Session session, Consumer<Target> open) {
    Directory directory = session.state().directory();
    Set<Target> targets = new LinkedHashSet<>();
    directory.groups().forEach(group -> targets.add(new Target.ToGroup(group.id())));
    // Temporary groups often share a name, so one that has ended and been closed is not offered.
    session.state().conversations().stream()
        .filter(
            conversation ->
                !(conversation.closed() && TemporaryGroup.isTemporary(conversation.target().id())))
        .forEach(conversation -> targets.add(conversation.target()));
    directory.users().stream()
        .map(Profile.Contact::id)
        .filter(id -> !id.equals(session.self()))
        .forEach(id -> targets.add(new Target.ToUser(id)));
    List<Choice> found =
        new ArrayList<>(
            Choice.matching(
                query, targets.stream().map(target -> choice(target, session, open)).toList()));
    if (!directory.hasProfile()) {
      identity(query.strip(), session.self())
          .ifPresent(id -> found.addAll(byName(id, session, open)));
    }
    return found;
  }

  private static Choice choice(Target target, Session session, Consumer<Target> open) {
    LiveState state = session.state();
    boolean group = target instanceof Target.ToGroup;
    String detail =
        Stream.of(
                group ? Words.of("palette.group") : session.field().aliasesOf(target.id()),
                group ? GroupFacts.flag(session, target) : Members.summary(state, target))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    return new Choice(
        group ? Icon.GROUP : Icon.USER,
        state.directory().nameOf(target.id()),
        detail,
        TemporaryGroup.isTemporary(target.id()) ? "" : target.id().name(),
        () -> open.accept(target));
  }

  /** A server without profiles lists nobody, so the user says whom they mean. */
  private static List<Choice> byName(McDataId id, Session session, Consumer<Target> open) {
    if (session.state().conversations().stream()
        .anyMatch(known -> known.target().id().equals(id) && known.last() != null)) {
      return List.of();
    }
    Target.ToGroup group = new Target.ToGroup(id);
    return List.of(
        new Choice(
            Icon.USER,
            Words.of("palette.writeTo", id.name()),
            id.domain(),
            () -> open.accept(new Target.ToUser(id))),
        new Choice(
            Icon.GROUP,
            Words.of("palette.affiliateTo", id.name()),
            id.domain(),
            () -> {
              session.setAffiliated(group, true);
              open.accept(group);
            }));
  }

  private static Optional<McDataId> identity(String typed, McDataId self) {
    String address = typed.contains("@") ? typed : typed + '@' + self.domain();
    try {
      return Optional.of(
          new McDataId(address.matches("(?i)sips?:.*") ? address : "sip:" + address));
    } catch (IllegalArgumentException notAName) {
      return Optional.empty();
    }
  }
}
