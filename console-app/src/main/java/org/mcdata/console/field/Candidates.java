package org.mcdata.console.field;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.UnitCriteria;

/** What can be added to an ad hoc group, for the text typed so far. */
final class Candidates {
  private static final Pattern AROUND =
      Pattern.compile("(?i)([0-9]{1,7}(?:[.,][0-9]{1,3})?) ?(k?m)\\b(?: of\\b)?(.*)");

  private final Session session;
  private final AdHocDraft draft;
  private final List<Choice> named = new ArrayList<>();

  Candidates(Session session, AdHocDraft draft) {
    this.session = session;
    this.draft = draft;
    Directory directory = session.state().directory();
    directory.groups().stream()
        .flatMap(group -> group.statuses().stream())
        .map(Status::label)
        .distinct()
        .forEach(label -> offer(Icon.STATUS, label, UnitCriteria.Trait.STATUS, label));
    session
        .field()
        .zones()
        .forEach(zone -> offer(Icon.LOCATION, zone.name(), UnitCriteria.Trait.ZONE, zone.name()));
    session
        .field()
        .settings()
        .aliases()
        .forEach(
            alias ->
                offer(Icon.ALIAS, alias.displayName(), UnitCriteria.Trait.ALIAS, alias.name()));
    directory.groups().stream()
        .filter(group -> !group.isTemporary())
        .forEach(
            group ->
                offer(Icon.GROUP, group.displayName(), UnitCriteria.Trait.GROUP, group.name()));
    directory.users().stream()
        .map(Profile.Contact::id)
        .filter(user -> !user.equals(session.self()))
        .sorted(directory.byName())
        .forEach(
            user ->
                named.add(
                    new Choice(
                        Icon.USER,
                        directory.nameOf(user),
                        Words.of("candidate.user"),
                        user.name(),
                        () -> draft.list(user))));
  }

  /**
   * Throws {@link IllegalArgumentException} with the cause if it is a condition that cannot be
   * read.
   */
  List<Choice> matching(String query) {
    Matcher around = AROUND.matcher(query.strip());
    if (query.contains("=")) {
      UnitCriteria typed = UnitCriteria.parse(query);
      return List.of(
          new Choice(
              Icon.ACTION,
              FieldWords.criteria(session.state().directory(), typed),
              "",
              () -> draft.add(typed.terms())));
    } else if (around.matches()) {
      double metres =
          Double.parseDouble(around.group(1).replace(',', '.'))
              * (around.group(2).length() == 2 ? 1_000 : 1);
      return Stream.concat(
              Choice.matching(query, named).stream(),
              Choice.matching(around.group(3), circles(metres)).stream())
          .toList();
    }
    return Choice.matching(query, named);
  }

  /** Round where each unit is now. The circle stays there when the unit moves on. */
  private List<Choice> circles(double metres) {
    Directory directory = session.state().directory();
    return session.field().units().stream()
        .filter(unit -> unit.fix() != null)
        .sorted(Comparator.comparing(Unit::user, directory.byName()))
        .map(
            unit -> {
              Fix fix = requireNonNull(unit.fix());
              UnitCriteria.Term within =
                  new UnitCriteria.Within(new Area.Circle(fix.position(), metres));
              return new Choice(
                  Icon.LOCATION,
                  Words.of(
                      "candidate.around",
                      FieldWords.distance(metres),
                      directory.nameOf(unit.user())),
                  Words.of("candidate.fixAt", Words.time(fix.at())),
                  session.field().aliasesOf(unit.user()),
                  () -> draft.add(List.of(within)));
            })
        .toList();
  }

  private void offer(Icon icon, String title, UnitCriteria.Trait trait, String name) {
    String kind = Words.of("candidate", trait);
    named.add(
        new Choice(
            icon,
            title,
            kind,
            kind,
            () -> draft.add(List.of(new UnitCriteria.Has(trait, List.of(name))))));
  }
}
