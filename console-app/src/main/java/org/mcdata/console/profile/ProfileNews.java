package org.mcdata.console.profile;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;

/** Says what has changed in the user's profile. A loss stays until the user has seen it. */
final class ProfileNews {
  private static final int MAX_NAMES = 5;
  private static final int MAX_LOSSES = 3;

  private final Consumer<String> tell;
  private final List<String> unseen = new ArrayList<>();
  private final StringProperty losses = new SimpleStringProperty("");
  private Directory known;

  ProfileNews(LiveState state, Consumer<String> tell) {
    this.tell = tell;
    known = state.directory();
    state.onSituation(
        () -> {
          Directory before = known;
          known = state.directory();
          if (!known.equals(before)) {
            before.profile().ifPresent(old -> known.profile().ifPresent(now -> compare(old, now)));
          }
        });
  }

  /** Empty once they have been seen. */
  ReadOnlyStringProperty losses() {
    return losses;
  }

  void seen() {
    unseen.clear();
    losses.set("");
  }

  private void compare(Profile before, Profile now) {
    List<String> news = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    if (!before.chosen().equals(now.chosen())) {
      news.add(Words.of("profile.chosen", now.chosen()));
    }
    // A temporary group is meant to end, and its conversation says so.
    say(
        lost,
        "groupsLost",
        groups(before, group -> !group.isTemporary() && now.group(group.id()).isEmpty()));
    say(
        lost,
        "sendingLost",
        groups(
            now,
            group ->
                !group.mayTransmit()
                    && now.permissions().contains(Permission.TRANSMIT)
                    && before
                        .group(group.id())
                        .filter(Profile.GroupView::mayTransmit)
                        .isPresent()));
    say(lost, "permissionsLost", permissions(before, now));
    say(news, "groupsGained", groups(now, group -> before.group(group.id()).isEmpty()));
    say(news, "permissionsGained", permissions(now, before));
    for (Profile.GroupView group : now.groups()) {
      before
          .group(group.id())
          .filter(old -> !old.displayName().equals(group.displayName()))
          .ifPresent(
              old ->
                  news.add(
                      Words.of("profile.groupRenamed", old.displayName(), group.displayName())));
    }
    if (!before.self().displayName().equals(now.self().displayName())) {
      news.add(Words.of("profile.renamed", now.self().displayName()));
    }
    if (!lost.isEmpty()) {
      unseen.add(0, String.join(" ", lost));
    }
    if (!unseen.isEmpty() && !(lost.isEmpty() && news.isEmpty())) {
      // What was lost may just have been given back, so the banner must not stop at the loss.
      if (lost.isEmpty()) {
        unseen.add(0, String.join(" ", news));
      }
      unseen.set(0, Words.of("profile.at", Words.briefTime(Instant.now()), unseen.get(0)));
      losses.set(
          Scripts.legible(
              String.join("\n", unseen.subList(0, Math.min(MAX_LOSSES, unseen.size())))));
    }
    if (!news.isEmpty()) {
      tell.accept(Scripts.legible(String.join(" ", news)));
    }
  }

  private static List<String> groups(Profile profile, Predicate<Profile.GroupView> wanted) {
    return profile.groups().stream().filter(wanted).map(Profile.GroupView::displayName).toList();
  }

  private static List<String> permissions(Profile with, Profile without) {
    return with.permissions().stream()
        .filter(permission -> !without.permissions().contains(permission))
        .sorted()
        .map(permission -> Words.of("permission", permission))
        .toList();
  }

  private static void say(List<String> sentences, String id, List<String> names) {
    if (!names.isEmpty()) {
      List<String> first = names.subList(0, Math.min(MAX_NAMES, names.size()));
      sentences.add(
          Words.of(
              "profile." + id,
              Words.of("admin.names", String.join(", ", first), names.size() - first.size())));
    }
  }
}
