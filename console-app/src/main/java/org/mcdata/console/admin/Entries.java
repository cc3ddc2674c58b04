package org.mcdata.console.admin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteEntry.Kind;
import org.mcdata.engine.model.admin.Value;

/**
 * The entries of one kind, and the one that is open. Each keeps its draft until that is saved or
 * discarded.
 */
final class Entries {
  /** The name under which the entry that is being added is listed. */
  private static final String NEW = "";

  record Row(String name, String title, String detail, boolean unsaved) {}

  private final Kind kind;
  private final Administration server;
  private final Fetched<Catalogue> site;
  private final Executor screen;
  private final StringProperty query = new SimpleStringProperty("");
  private final ObservableList<Row> rows = FXCollections.observableArrayList();
  private final Map<String, Draft> drafts = new HashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Set<String> unsaved = Set.of();
  private @Nullable Draft open;

  Entries(Kind kind, Administration server, Fetched<Catalogue> site, Executor screen) {
    this.kind = kind;
    this.server = server;
    this.site = site;
    this.screen = screen;
    site.value().subscribe(this::follow);
    query.subscribe(
        (before, now) -> {
          list();
          if (!rows.isEmpty() && !now.isBlank()) {
            open(
                rows.stream()
                    .map(Row::name)
                    .filter(name -> !name.equals(NEW))
                    .findFirst()
                    .orElse(NEW));
          }
          announce();
        });
  }

  Kind kind() {
    return kind;
  }

  StringProperty query() {
    return query;
  }

  ObservableList<Row> rows() {
    return rows;
  }

  /** Empty until the server has answered. */
  Optional<Catalogue> site() {
    return Optional.ofNullable(site.value().get());
  }

  Optional<Draft> draft() {
    return Optional.ofNullable(open);
  }

  int unsaved() {
    return unsaved.size();
  }

  /** The open entry's place among the rows, or -1. */
  int place() {
    String name = open == null ? null : open.stored().name();
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).name().equals(name))
        .findFirst()
        .orElse(-1);
  }

  /** Runs after any change to the rows or the open draft. */
  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  void open(String name) {
    Draft wanted = drafts.get(name);
    if (wanted == null) {
      wanted =
          site()
              .flatMap(
                  known ->
                      known.find(kind, name).map(entry -> new Draft(known, entry, this::announce)))
              .orElse(null);
    }
    open = wanted;
    drafts.values().removeIf(draft -> !draft.isChanged() && !draft.isSaving());
    if (wanted != null) {
      drafts.put(name, wanted);
    }
    announce();
  }

  void step(int steps) {
    if (!rows.isEmpty()) {
      open(rows.get(Math.max(0, Math.min(rows.size() - 1, place() + steps))).name());
    }
  }

  /** Opens a new entry, or returns to the one that was begun. */
  void add() {
    site()
        .ifPresent(
            known -> {
              drafts.computeIfAbsent(NEW, unused -> new Draft(known, blank(known), this::announce));
              open(NEW);
            });
  }

  void discard() {
    if (open != null) {
      String name = open.stored().name();
      drafts.remove(name);
      open(name);
      openAny();
    }
  }

  /** Gives whether it was saved. If not, the draft says why. */
  CompletableFuture<Boolean> save(Draft draft, String reason) {
    Value.Fields sent = draft.values();
    return draft
        .submit(reason)
        .map(
            change ->
                server
                    .apply(change)
                    .handleAsync((differences, failure) -> answered(draft, sent, failure), screen)
                    .thenCompose(
                        saved ->
                            site.load()
                                .thenApply(
                                    loaded -> {
                                      draft.endSave();
                                      if (site.problem().get().isEmpty()) {
                                        follow();
                                      }
                                      announce();
                                      return saved;
                                    })))
        .orElse(CompletableFuture.completedFuture(false));
  }

  /** Gives why it failed, or nothing. */
  CompletableFuture<Optional<String>> remove(SiteEntry entry, String reason) {
    return server
        .apply(new SiteChange(List.of(SiteChange.Edit.remove(entry)), false, reason))
        .handleAsync(
            (differences, failure) -> {
              if (failure == null) {
                drafts.remove(entry.name());
              }
              site.load();
              return Optional.ofNullable(failure).map(Words::explain);
            },
            screen);
  }

  private boolean answered(Draft draft, Value.Fields sent, @Nullable Throwable failure) {
    if (failure != null) {
      draft.refused(failure);
      return false;
    }
    boolean added = draft.isNew();
    drafts.remove(draft.stored().name());
    draft.accepted(sent);
    drafts.put(draft.stored().name(), draft);
    if (added) {
      query.set("");
    }
    return true;
  }

  /** A required list starts empty, and a required choice as its first. */
  private SiteEntry blank(Catalogue known) {
    SiteEntry entry = SiteEntry.newOne(kind, NEW);
    for (Setting setting : known.settings(kind)) {
      if (setting.required() && setting.form() == Setting.Form.CHOICE) {
        entry = entry.with(setting.key(), new Value.Text(setting.choices().get(0)));
      } else if (setting.required() && setting.form() == Setting.Form.USERS) {
        entry = entry.with(setting.key(), new Value.Items(List.of()));
      }
    }
    return entry;
  }

  private void follow() {
    site()
        .ifPresent(
            known -> {
              int place = place();
              // While a save is under way, a reading may be from before it or after.
              drafts.values().removeIf(draft -> !draft.isSaving() && !draft.follow(known));
              list();
              if (open != null && !drafts.containsValue(open)) {
                open = null;
                step(Math.max(0, place) + 1);
              }
              openAny();
              announce();
            });
  }

  private void openAny() {
    if (open == null) {
      step(0);
    }
  }

  private void list() {
    List<Row> wanted = new ArrayList<>();
    drafts.forEach(
        (name, draft) -> {
          if (draft.isNew()) {
            wanted.add(
                new Row(
                    name,
                    name.equals(NEW) ? Words.of("admin.new", kind) : draft.title(),
                    Words.of("admin.notOnServer"),
                    true));
          }
        });
    site()
        .ifPresent(
            known ->
                known
                    .search(kind, query.get())
                    .forEach(
                        listed ->
                            wanted.add(
                                new Row(
                                    listed.name(),
                                    listed.title(),
                                    listed.detail(),
                                    unsaved.contains(listed.name())))));
    if (!wanted.equals(rows)) {
      rows.setAll(wanted);
    }
  }

  private void announce() {
    Set<String> now =
        drafts.keySet().stream()
            .filter(name -> requireNonNull(drafts.get(name)).isChanged())
            .collect(Collectors.toSet());
    if (!now.equals(unsaved)) {
      unsaved = now;
      list();
    }
    listeners.forEach(Runnable::run);
  }
}
