package org.mcdata.console.field;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.UnitCriteria;

/** An ad hoc group that is being formed or changed, and who the server says would be in it. */
final class AdHocDraft {
  /** One who would be in it. {@code note} says whether they are listed or required. */
  record Member(McDataId id, String name, String note) {}

  private final Session session;
  private final @Nullable TemporaryGroup existing;
  private final ObjectProperty<Formation> formation;
  private final ObservableList<Member> members = FXCollections.observableArrayList();
  private final StringProperty verdict = new SimpleStringProperty("");
  private final StringProperty note = new SimpleStringProperty("");
  private final BooleanProperty ready = new SimpleBooleanProperty();
  private final BooleanProperty faulty = new SimpleBooleanProperty();
  private int generation;

  /** {@code existing} is null for a new group. */
  AdHocDraft(Session session, Formation start, @Nullable TemporaryGroup existing) {
    this.session = session;
    this.existing = existing;
    formation = new SimpleObjectProperty<>(start);
    formation.subscribe(
        now -> {
          generation++;
          judge(Words.of("adHoc.asking"), false, false);
          preview();
        });
  }

  ObservableValue<Formation> formation() {
    return formation;
  }

  /** By name, and without the initiator. */
  ObservableList<Member> members() {
    return members;
  }

  /** How many it would have, or why it cannot be formed. */
  ObservableValue<String> verdict() {
    return verdict;
  }

  /** Who is left out although they were asked for or match, or empty. */
  ObservableValue<String> note() {
    return note;
  }

  ReadOnlyBooleanProperty ready() {
    return ready;
  }

  ObservableValue<Boolean> faulty() {
    return faulty;
  }

  List<UnitCriteria.Term> terms() {
    UnitCriteria criteria = formation.get().criteria();
    return criteria == null ? List.of() : criteria.terms();
  }

  /** Names of one kind widen each other: "Available or Returning". Other conditions narrow. */
  void add(List<UnitCriteria.Term> more) {
    List<UnitCriteria.Term> terms = new ArrayList<>(terms());
    for (UnitCriteria.Term term : more) {
      if (terms.stream().allMatch(known -> widened(known, term).isEmpty() && !known.equals(term))) {
        terms.add(term);
      } else {
        terms.replaceAll(known -> widened(known, term).orElse(known));
      }
    }
    if (terms.size() > UnitCriteria.MAX_TERMS) {
      note.set(Words.of("adHoc.tooManyTerms", UnitCriteria.MAX_TERMS));
    } else {
      setTerms(terms);
    }
  }

  void remove(UnitCriteria.Term term) {
    setTerms(terms().stream().filter(other -> !other.equals(term)).toList());
  }

  void list(McDataId user) {
    formation.set(formation.get().adding(Set.of(user)));
  }

  void leaveOut(McDataId user) {
    formation.set(formation.get().removing(Set.of(user)));
  }

  void toggleRequired(McDataId user) {
    Set<McDataId> required = new HashSet<>(formation.get().required());
    if (!required.remove(user)) {
      required.add(user);
    }
    formation.set(formation.get().requiring(required));
  }

  /** Asks again, since crews move while the dispatcher thinks. */
  void preview() {
    Formation asked = formation.get();
    int turn = generation;
    if (asked.users().isEmpty() && asked.criteria() == null && existing == null) {
      members.clear();
      note.set("");
      judge(Words.of("adHoc.empty"), false, false);
    } else if (existing != null
        && asked.criteria() == null
        && existing.formation().criteria() != null) {
      judge(Words.of("adHoc.keepOne"), false, true);
    } else {
      session
          .field()
          .organise(groups -> groups.preview(effective(asked)))
          .whenComplete(
              (preview, failure) -> {
                if (turn == generation && failure == null) {
                  show(preview);
                } else if (turn == generation) {
                  members.clear();
                  note.set("");
                  judge(FieldWords.explain(failure), false, true);
                }
              });
    }
  }

  /** Forms or changes it, and gives its address. A change ignores the name and the broadcast. */
  CompletableFuture<Target> submit(String name, boolean broadcast) {
    Formation wanted = formation.get();
    if (existing == null) {
      UnitCriteria criteria = wanted.criteria();
      String title =
          name.isEmpty() && criteria != null
              ? FieldWords.title(session.state().directory(), criteria, Instant.now())
              : name;
      return session.field().form((broadcast ? wanted.asBroadcast() : wanted).named(title));
    }
    Formation before = existing.formation();
    FormationChange change =
        new FormationChange(
            without(wanted.users(), before.users()),
            without(wanted.excluded(), before.excluded()),
            Objects.equals(wanted.criteria(), before.criteria()) ? null : wanted.criteria());
    McDataId group = existing.id();
    return session
        .field()
        .organise(groups -> groups.change(group, change).thenApply(TemporaryGroup::target));
  }

  /** A change that leaves the criteria alone keeps the members, wherever they are by now. */
  private Formation effective(Formation asked) {
    return existing != null && Objects.equals(asked.criteria(), existing.formation().criteria())
        ? asked.withCriteria(null).adding(without(existing.view().members(), asked.excluded()))
        : asked;
  }

  private void show(TemporaryGroup.Preview preview) {
    Directory directory = session.state().directory();
    Formation asked = formation.get();
    McDataId initiator = existing == null ? session.self() : existing.initiator();
    Set<McDataId> ids = without(preview.members(), Set.of(initiator));
    // The server leaves out whoever asks, who in another's group is a member like any other.
    if (!initiator.equals(session.self()) && effective(asked).users().contains(session.self())) {
      ids.add(session.self());
    }
    Lists.update(
        members,
        ids.stream()
            .sorted(directory.byName().thenComparing(McDataId::uri))
            .map(id -> new Member(id, directory.nameOf(id), noteOn(id, asked)))
            .toList());
    Set<McDataId> barred = without(without(asked.users(), ids), Set.of(initiator));
    note.set(
        Stream.of(
                barred.isEmpty()
                    ? ""
                    : Words.of("adHoc.barred", FieldWords.names(directory, barred)),
                asked.excluded().isEmpty()
                    ? ""
                    : Words.of("adHoc.leftOut", FieldWords.names(directory, asked.excluded())))
            .collect(Collectors.joining(" "))
            .strip());
    if (ids.isEmpty()) {
      judge(Words.of("adHoc.nobody"), false, true);
    } else if (preview.isTooMany()) {
      judge(Words.of("adHoc.tooMany", ids.size(), preview.limit() - 1), false, true);
    } else {
      judge(
          Words.of(
              "adHoc.count",
              ids.size(),
              initiator.equals(session.self())
                  ? Words.of("alarm.you")
                  : directory.nameOf(initiator)),
          true,
          false);
    }
  }

  private String noteOn(McDataId user, Formation asked) {
    Unit.Doing doing = session.field().unit(user).status();
    return Stream.of(
            asked.required().contains(user) ? Words.of("adHoc.required") : "",
            doing == null ? "" : Scripts.legible(doing.status().label()),
            session
                .state()
                .presenceOf(user)
                .filter(presence -> !presence.signedIn())
                .map(away -> Words.of("reach.AWAY"))
                .orElse(""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private void judge(String words, boolean good, boolean bad) {
    verdict.set(words);
    ready.set(good);
    faulty.set(bad);
  }

  private void setTerms(List<UnitCriteria.Term> terms) {
    formation.set(formation.get().withCriteria(terms.isEmpty() ? null : new UnitCriteria(terms)));
  }

  private static Optional<UnitCriteria.Term> widened(
      UnitCriteria.Term known, UnitCriteria.Term added) {
    return known instanceof UnitCriteria.Has has
            && added instanceof UnitCriteria.Has more
            && has.trait() == more.trait()
        ? Optional.of(
            new UnitCriteria.Has(
                has.trait(),
                Stream.concat(has.names().stream(), more.names().stream()).distinct().toList()))
        : Optional.empty();
  }

  private static Set<McDataId> without(Collection<McDataId> these, Set<McDataId> those) {
    Set<McDataId> rest = new HashSet<>(these);
    rest.removeAll(those);
    return rest;
  }
}
