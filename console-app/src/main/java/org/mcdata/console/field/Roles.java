package org.mcdata.console.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.mcdata.console.history.Names;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveField;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Aliases;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.FieldSettings;

/** Functional aliases: finding who holds one, and the user's own. */
final class Roles {
  /** Asks before work that takes something from somebody else. */
  interface Confirmation {
    void confirm(String title, String question, String id, Runnable work);
  }

  private final Session session;
  private final Consumer<String> tell;
  private final StringProperty status = new SimpleStringProperty("");
  private final Set<McDataId> givingUp = new HashSet<>();
  private Set<McDataId> held = Set.of();

  Roles(Session session, Consumer<String> tell) {
    this.session = session;
    this.tell = tell;
    session.field().onChange(this::follow);
    follow();
  }

  /** "Speaking as Duty officer", or which aliases the user holds. Empty for none. */
  ReadOnlyStringProperty status() {
    return status;
  }

  /** A line of the palette for each holder of each alias, or one that says why there is none. */
  List<Choice> places(String query, Consumer<Target> talk) {
    Directory directory = session.state().directory();
    Map<McDataId, List<McDataId>> holders = session.field().holders();
    List<Choice> choices = new ArrayList<>();
    for (FieldSettings.AliasView alias : session.field().settings().aliases()) {
      String name = directory.nameOf(alias.id());
      List<McDataId> users = holders.getOrDefault(alias.id(), List.of());
      boolean current = session.field().isCurrent();
      if (users.isEmpty()) {
        String key = current ? "alias.nobody" : "alias.unknown";
        choices.add(
            new Choice(
                Icon.ALIAS,
                name,
                Words.of(key),
                alias.name(),
                () -> tell.accept(Words.of("told." + key, name))));
      }
      for (McDataId user : users.stream().sorted(directory.byName()).toList()) {
        choices.add(
            new Choice(
                Icon.ALIAS,
                name,
                Words.of(
                    current ? "alias.heldBy" : "alias.lastHeldBy", Names.sender(session, user)),
                alias.name(),
                () -> {
                  if (user.equals(session.self())) {
                    tell.accept(Words.of("told.alias.yours", name));
                  } else {
                    talk.accept(new Target.ToUser(user));
                  }
                }));
      }
    }
    return Choice.matching(query, choices);
  }

  /** What the user can do about their own. */
  List<Choice> choices(Confirmation sheets) {
    LiveField field = session.field();
    Directory directory = session.state().directory();
    Map<McDataId, List<McDataId>> holders = field.holders();
    List<Choice> choices = new ArrayList<>();
    if (field.voice().isPresent()) {
      choices.add(
          new Choice(Icon.USER, Words.of("alias.speakAsSelf"), "", () -> field.speakAs(null)));
    }
    for (FieldSettings.AliasView alias :
        field.settings().aliases().stream()
            .sorted(Comparator.comparing(known -> !held.contains(known.id())))
            .toList()) {
      McDataId id = alias.id();
      String name = directory.nameOf(id);
      List<McDataId> others = holders.getOrDefault(id, List.of());
      String who =
          others.isEmpty() ? "" : Words.of("alias.heldBy", FieldWords.names(directory, others));
      if (held.contains(id)) {
        if (!field.voice().equals(Optional.of(id))) {
          choices.add(
              new Choice(Icon.TALK, Words.of("alias.speakAs", name), "", () -> field.speakAs(id)));
        }
        choices.add(new Choice(Icon.CLOSE, Words.of("alias.giveUp", name), "", () -> giveUp(id)));
      } else if (alias.mayActivate()) {
        choices.add(
            new Choice(
                Icon.ALIAS,
                Words.of("alias.activate", name),
                who,
                () -> change(id, "told.alias.yours", aliases -> aliases.activate(id))));
        if (alias.mayTakeOver() && !(others.isEmpty() && field.isCurrent())) {
          String title = Words.of("alias.takeOver", name);
          choices.add(
              new Choice(
                  Icon.ALIAS,
                  title,
                  who,
                  () ->
                      sheets.confirm(
                          title,
                          Words.of("alias.takeOver.question", name),
                          "takeOver",
                          () -> change(id, "told.alias.yours", aliases -> aliases.takeOver(id)))));
        }
      }
    }
    return choices;
  }

  private void giveUp(McDataId alias) {
    givingUp.add(alias);
    change(alias, "told.alias.givenUp", aliases -> aliases.deactivate(alias))
        .thenRun(
            () -> {
              if (held.contains(alias)) {
                givingUp.remove(alias);
              }
            });
  }

  private CompletableFuture<Void> change(
      McDataId alias, String success, Function<Aliases, CompletableFuture<Outcome>> request) {
    String name = session.state().directory().nameOf(alias);
    return FieldWords.faultOf(session.field().changeAlias(request))
        .thenAccept(
            fault ->
                tell.accept(
                    fault
                        .map(why -> Words.of("told.notChanged", name, why))
                        .orElseGet(() -> Words.of(success, name))));
  }

  private void follow() {
    Directory directory = session.state().directory();
    Set<McDataId> now = session.field().ownAliases();
    List<McDataId> lost =
        held.stream().filter(alias -> !now.contains(alias) && !givingUp.remove(alias)).toList();
    held = now;
    if (!lost.isEmpty()) {
      tell.accept(Words.of("told.alias.lost", FieldWords.names(directory, lost)));
    }
    status.set(
        session
            .field()
            .voice()
            .map(alias -> Words.of("alias.speaking", directory.nameOf(alias)))
            .orElse(
                now.isEmpty() ? "" : Words.of("alias.holding", FieldWords.names(directory, now))));
  }
}
