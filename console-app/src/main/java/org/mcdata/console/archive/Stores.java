package org.mcdata.console.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Accounts;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Party;

/** The accounts that the user may read, the one that is open, and its folders. */
final class Stores {
  private static final Accounts NONE = new Accounts(null, List.of(), null, List.of(), List.of());

  private final Session session;
  private final ObjectProperty<Accounts> accounts = new SimpleObjectProperty<>(NONE);
  private final ObjectProperty<Source> source = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Folder>> folders = new SimpleObjectProperty<>(List.of());
  private final StringProperty obstacle = new SimpleStringProperty("");

  Stores(Session session) {
    this.session = session;
  }

  Directory directory() {
    return session.state().directory();
  }

  /** Null until the server has said what there is. */
  ReadOnlyObjectProperty<Source> source() {
    return source;
  }

  /** Each comes before those below it. */
  ReadOnlyObjectProperty<List<Folder>> folders() {
    return folders;
  }

  /** Why the archive cannot be used now, or empty. */
  ReadOnlyStringProperty obstacle() {
    return obstacle;
  }

  ObservableValue<Accounts> accounts() {
    return accounts;
  }

  ObservableValue<Boolean> isOwn() {
    return source.map(Source::isOwn).orElse(false);
  }

  /** The user's own, the record, then the others by name. */
  List<Source> all() {
    Accounts known = accounts.get();
    List<Source> all = new ArrayList<>();
    if (known.own() != null) {
      all.add(new Source(known.own(), Source.Kind.OWN));
    }
    if (known.record() != null) {
      all.add(
          new Source(
              new Party(known.record(), Words.of("archive.record"), false), Source.Kind.RECORD));
    }
    known.others().stream()
        .sorted(Comparator.comparing(party -> Words.sortKey(party.name())))
        .forEach(party -> all.add(new Source(party, Source.Kind.OTHER)));
    return all;
  }

  Optional<Source> find(McDataId account) {
    return all().stream().filter(known -> known.id().equals(account)).findFirst();
  }

  void open(Source wanted) {
    if (!wanted.equals(source.get())) {
      folders.set(List.of());
      source.set(wanted);
    }
    loadFolders();
  }

  /** Asks again what may be read, which an administrator can change at any time. */
  void load() {
    if (!(session.state().link().getValue() instanceof Link.Up up)) {
      obstacle.set(Words.of("archive.linkDown"));
    } else if (!up.controlRoom()) {
      obstacle.set(Words.of("archive.standardOnly"));
    } else {
      session
          .messageStore()
          .ask(MessageStore::accounts)
          .whenComplete(
              (known, failure) -> {
                if (failure != null) {
                  obstacle.set(Words.explain(failure));
                  return;
                }
                session.state().addLabels(known.labels());
                accounts.set(known);
                obstacle.set(all().isEmpty() ? Words.of("archive.noRight") : "");
                Optional.ofNullable(source.get())
                    .flatMap(open -> find(open.id()))
                    .or(() -> all().stream().findFirst())
                    .ifPresentOrElse(this::open, () -> source.set(null));
              });
    }
  }

  /** A failure shows in the search that goes with it. */
  void loadFolders() {
    Source asked = source.get();
    if (asked != null && asked.kind() != Source.Kind.RECORD) {
      session
          .messageStore()
          .ask(store -> store.folders(asked.id()))
          .thenAccept(
              found -> {
                if (asked.equals(source.get()) && !found.equals(folders.get())) {
                  folders.set(found);
                }
              });
    }
  }

  Optional<Folder> folder(@Nullable String id) {
    return folders.get().stream().filter(folder -> folder.id().equals(id)).findFirst();
  }

  /** "Incidents / Harbour Road". Empty if there is no such folder. */
  String path(@Nullable String id) {
    return folder(id)
        .map(
            folder ->
                folder.parent() == null || folder.parent().equals(Folder.ROOT)
                    ? nameOf(folder)
                    : Words.of("folder.path", path(folder.parent()), nameOf(folder)))
        .orElse("");
  }

  /** Whether it is that folder, or anywhere below it. */
  boolean isWithin(Folder folder, String ancestor) {
    return folder.id().equals(ancestor)
        || folder(folder.parent()).filter(parent -> isWithin(parent, ancestor)).isPresent();
  }

  static String nameOf(Folder folder) {
    return folder.isFixed() ? Words.of("folder." + folder.id()) : Scripts.legible(folder.name());
  }
}
