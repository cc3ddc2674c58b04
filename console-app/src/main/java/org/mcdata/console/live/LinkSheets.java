package org.mcdata.console.live;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.ReasonForm;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;

/** Asks between whom an IP link is to run, and at what priority. */
record LinkSheets(Session session, Frame frame) {
  private static final int MAX_PRIORITY = 255;
  private static final int DIGITS = 3;

  void start() {
    frame
        .sheets()
        .pick(
            Words.of("ipLink.from"), users(user -> true, from -> chooseTarget(from.id())).toList());
  }

  void prioritise(Communication link) {
    ask(
        "linkPriority",
        new LiveWords(session).title(link),
        true,
        priority -> session.manage(links -> links.prioritise(link.id(), requireNonNull(priority))));
  }

  private void chooseTarget(McDataId from) {
    Directory directory = session.state().directory();
    Consumer<Target> chosen =
        to ->
            ask(
                "startLink",
                Words.of("ipLink.between", directory.nameOf(from), directory.nameOf(to.id())),
                false,
                priority -> session.manage(links -> links.start(from, to, priority)));
    Stream<Choice> groups =
        directory.groups().stream()
            .filter(group -> group.members().contains(from))
            .map(group -> choice(Icon.GROUP, new Target.ToGroup(group.id()), chosen));
    Stream<Choice> aliases =
        directory.profile().stream()
            .flatMap(profile -> profile.field().aliases().stream())
            .map(alias -> choice(Icon.ALIAS, new Target.ToAlias(alias.id()), chosen));
    frame
        .sheets()
        .pick(
            Words.of("ipLink.to", directory.nameOf(from)),
            Stream.of(users(user -> !user.equals(from), chosen), aliases, groups)
                .flatMap(some -> some)
                .toList());
  }

  private Stream<Choice> users(Predicate<McDataId> wanted, Consumer<Target> chosen) {
    Directory directory = session.state().directory();
    return directory.users().stream()
        .map(Profile.Contact::id)
        .filter(wanted)
        .sorted(directory.byName())
        .map(id -> choice(Icon.USER, new Target.ToUser(id), chosen));
  }

  private Choice choice(Icon icon, Target target, Consumer<Target> chosen) {
    return new Choice(
        icon, session.state().directory().nameOf(target.id()), "", () -> chosen.accept(target));
  }

  /** The request gets null if no priority is typed. */
  private void ask(
      String id,
      String subject,
      boolean required,
      Function<@Nullable Integer, CompletableFuture<Outcome>> request) {
    Label heading = Nodes.paragraph(subject, "strong");
    ReasonForm form =
        new ReasonForm(
            id,
            false,
            Integer.MAX_VALUE,
            typed -> {
              boolean fits =
                  typed.matches("[0-9]{1," + DIGITS + "}")
                      && Integer.parseInt(typed) <= MAX_PRIORITY;
              if (!fits && (required || !typed.isEmpty())) {
                return CompletableFuture.completedFuture(
                    Optional.of(Words.of("ipLink.badPriority")));
              }
              return request
                  .apply(fits ? Integer.valueOf(typed) : null)
                  .handle(LinkSheets::problem)
                  .thenApply(
                      problem -> conclude(problem, heading, Words.of("told." + id, subject)));
            });
    form.getChildren().add(0, heading);
    frame.sheets().open(Words.of("ask." + id + ".title"), form);
  }

  private Optional<String> conclude(Optional<String> problem, Node form, String success) {
    if (problem.isEmpty() || !Sheets.shows(form)) {
      frame.tell(problem.orElse(success));
    }
    if (problem.isEmpty() && Sheets.shows(form)) {
      frame.sheets().close();
    }
    return problem;
  }

  /** The usual words for these speak of a message. */
  private static Optional<String> problem(@Nullable Outcome outcome, @Nullable Throwable failure) {
    return outcome instanceof Outcome.Refused refused
            && EnumSet.of(Refusal.UNREACHABLE, Refusal.NOBODY_AFFILIATED, Refusal.NO_CALLED_PARTY)
                .contains(refused.reason())
        ? Optional.of(Words.of("refusal", Refusal.NO_GATEWAY))
        : LiveWords.problem(outcome, failure);
  }
}
