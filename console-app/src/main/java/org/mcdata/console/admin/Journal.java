package org.mcdata.console.admin;

import java.util.Set;
import java.util.concurrent.Executor;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Operations;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.operations.JournalFilter;
import org.mcdata.engine.model.operations.JournalPage;

/** A page of the journal's lines that pass a filter, the newest first. */
final class Journal {
  private static final int PAGE = 200;

  private final StringProperty text = new SimpleStringProperty("");
  private final ObjectProperty<JournalFilter> filter =
      new SimpleObjectProperty<>(JournalFilter.ALL);

  /** Where each page after the first began, the one on show last. */
  private final ObservableList<Long> starts = FXCollections.observableArrayList();

  private final Fetched<JournalPage> page;

  Journal(Operations server, Executor screen) {
    page =
        new Fetched<>(
            () ->
                server.journal(
                    filter.get(),
                    starts.isEmpty() ? JournalPage.NEWEST : starts.get(starts.size() - 1),
                    PAGE),
            screen);
    filter.subscribe((before, now) -> newest());
    text.subscribe((before, now) -> narrow(span(), filter.get().actor(), filter.get().actions()));
  }

  Fetched<JournalPage> page() {
    return page;
  }

  StringProperty text() {
    return text;
  }

  ObservableValue<JournalFilter> filter() {
    return filter;
  }

  Times.Span span() {
    return new Times.Span(filter.get().from(), filter.get().to());
  }

  void during(Times.Span span) {
    narrow(span, filter.get().actor(), filter.get().actions());
  }

  void by(@Nullable McDataId actor) {
    narrow(span(), actor, filter.get().actions());
  }

  void about(Set<String> actions) {
    narrow(span(), filter.get().actor(), actions);
  }

  void clear() {
    text.set("");
    filter.set(JournalFilter.ALL);
  }

  ObservableValue<Boolean> hasNewer() {
    return Bindings.isNotEmpty(starts);
  }

  ObservableValue<Boolean> hasOlder() {
    return page.value().map(shown -> shown.next() != null).orElse(false);
  }

  void newest() {
    starts.clear();
    page.load();
  }

  void newer() {
    if (!starts.isEmpty()) {
      starts.remove(starts.size() - 1);
      page.load();
    }
  }

  void older() {
    Long next = page.value().get().next();
    if (next != null && !starts.contains(next)) {
      starts.add(next);
      page.load();
    }
  }

  /** "Signed in" for {@code signed_in}, which serves for a newer server's actions too. */
  static String wordFor(String action) {
    return Words.find("admin.action." + action)
        .orElseGet(() -> ValueText.choice(action.replace('_', ' ')));
  }

  private void narrow(Times.Span span, @Nullable McDataId actor, Set<String> actions) {
    String words = text.get().substring(0, Math.min(text.get().length(), JournalFilter.MAX_TEXT));
    filter.set(new JournalFilter(span.from(), span.until(), actor, actions, words));
  }
}
