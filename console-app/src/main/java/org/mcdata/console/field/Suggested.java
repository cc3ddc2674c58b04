package org.mcdata.console.field;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.AffiliationSuggestion;

/** The oldest suggestion about this user's affiliations, and their answer to it. */
final class Suggested {
  private final Session session;
  private final Consumer<String> tell;
  private final StringProperty text = new SimpleStringProperty("");

  Suggested(Session session, Consumer<String> tell) {
    this.session = session;
    this.tell = tell;
    session.suggestions().waiting().subscribe(waiting -> refresh());
    session.state().onSituation(this::refresh);
  }

  /** Empty while there is none. */
  ReadOnlyStringProperty text() {
    return text;
  }

  void accept() {
    first()
        .ifPresent(
            suggestion -> {
              suggestion.leave().forEach(group -> follow(group, false));
              suggestion.affiliate().forEach(group -> follow(group, true));
              session.suggestions().dismiss(suggestion);
            });
  }

  void decline() {
    first().ifPresent(session.suggestions()::dismiss);
  }

  private void follow(McDataId group, boolean wanted) {
    String name = session.state().directory().nameOf(group);
    String verb = wanted ? "told.affiliate." : "told.leave.";
    tell.accept(Words.of(verb + (session.state().isUp() ? "asking" : "later"), name));
    session
        .setAffiliated(new Target.ToGroup(group), wanted)
        .thenAccept(agreed -> tell.accept(Words.of(verb + (agreed ? "done" : "refused"), name)));
  }

  private Optional<AffiliationSuggestion> first() {
    return session.suggestions().waiting().getValue().stream().findFirst();
  }

  private void refresh() {
    Directory directory = session.state().directory();
    text.set(
        first()
            .map(
                suggestion ->
                    Words.of(
                        suggestion.leave().isEmpty()
                            ? "suggested.affiliate"
                            : suggestion.affiliate().isEmpty()
                                ? "suggested.leave"
                                : "suggested.both",
                        directory.nameOf(suggestion.from()),
                        FieldWords.names(directory, suggestion.affiliate()),
                        FieldWords.names(directory, suggestion.leave()),
                        session.suggestions().waiting().getValue().size() - 1))
            .orElse(""));
  }
}
