package org.mcdata.console.people;

import java.util.Collections;
import java.util.List;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.TemporaryGroup;

/** Who is in a conversation, and whether each can be reached. */
public final class Members {
  private enum Reach {
    PRESENT(Icon.PRESENT),
    SIGNED_IN(Icon.PRESENT),
    HELD(Icon.HALF_PRESENT),
    NOT_AFFILIATED(Icon.ABSENT),
    AWAY(Icon.ABSENT),
    IN_REACH(Icon.PRESENT),
    NOT_HEARD(Icon.ABSENT),
    UNKNOWN(Icon.UNKNOWN);

    private final Icon icon;

    Reach(Icon icon) {
      this.icon = icon;
    }
  }

  private Members() {}

  /** By name, so that a change of presence moves nobody. */
  static List<Person> of(Session session, Target target) {
    LiveState state = session.state();
    Directory directory = state.directory();
    return directory.membersOf(target).stream()
        .sorted(directory.byName())
        .map(
            id -> {
              Reach reach = reach(state, target, id);
              return new Person(
                  id,
                  directory.nameOf(id),
                  reach.icon,
                  Words.of("reach", reach),
                  reach.icon == Icon.PRESENT,
                  session.field().aliasesOf(id),
                  session.field().unit(id).status());
            })
        .toList();
  }

  /** "14 of 18 affiliated", or for a direct conversation whether the user is signed in. */
  public static String summary(LiveState state, Target target) {
    if (target instanceof Target.ToUser) {
      return Words.of("reach", reach(state, target, target.id()));
    }
    List<McDataId> members = state.directory().membersOf(target);
    if (members.isEmpty()) {
      return "";
    } else if (state.isOffNetwork()) {
      return Words.of(
          "members.inReach",
          members.stream().filter(state.reach().getValue().users()::contains).count(),
          members.size() - 1);
    } else if (!state.knowsPresence()) {
      return Words.of("members.count", members.size());
    }
    List<Reach> all = members.stream().map(id -> reach(state, target, id)).toList();
    int away = Collections.frequency(all, Reach.HELD);
    return Words.of(
        "members.affiliated",
        Collections.frequency(all, Reach.PRESENT) + away,
        members.size(),
        away);
  }

  /** Why presence is not known, or empty if it is. */
  static String caveat(LiveState state) {
    if (state.isOffNetwork()) {
      return Words.of("members.offNetwork");
    } else if (state.knowsPresence()) {
      return "";
    } else if (state.link().getValue() instanceof Link.Up up) {
      return Words.of(up.controlRoom() ? "members.notTold" : "members.standardOnly");
    }
    return Words.of("members.linkDown");
  }

  private static Reach reach(LiveState state, Target target, McDataId user) {
    if (state.isOffNetwork()) {
      boolean own =
          state.directory().profile().filter(known -> known.self().id().equals(user)).isPresent();
      return own || state.reach().getValue().users().contains(user)
          ? Reach.IN_REACH
          : Reach.NOT_HEARD;
    }
    return state
        .presenceOf(user)
        .map(
            presence -> {
              if (target instanceof Target.ToUser) {
                return presence.signedIn() ? Reach.SIGNED_IN : Reach.AWAY;
              } else if (presence.affiliations().contains(target.id())
                  || TemporaryGroup.isTemporary(target.id())) {
                return presence.signedIn() ? Reach.PRESENT : Reach.HELD;
              }
              return presence.signedIn() ? Reach.NOT_AFFILIATED : Reach.AWAY;
            })
        .orElse(Reach.UNKNOWN);
  }
}
