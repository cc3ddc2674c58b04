package org.mcdata.console.archive;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.store.console.SavedSearch;

/** The searches that the user has named. They are kept on this console. */
final class SavedSearches {
  private static final int MAX = 100;
  static final int MAX_NAME = 100;

  private final Session session;
  private final ObservableList<SavedSearch> all = FXCollections.observableArrayList();

  SavedSearches(Session session) {
    this.session = session;
    session.read(store -> store.account().searches(), all::setAll);
  }

  /** By name. */
  ObservableList<SavedSearch> all() {
    return all;
  }

  /** It replaces one of the same name. Gives why it failed, or nothing. */
  CompletableFuture<Optional<String>> save(String name, Source source, Query query) {
    List<SavedSearch> others =
        all.stream().filter(saved -> !Words.fold(saved.name()).equals(Words.fold(name))).toList();
    if (others.size() >= MAX) {
      return CompletableFuture.completedFuture(Optional.of(Words.of("saved.tooMany", MAX)));
    }
    return keep(
        Stream.concat(
            others.stream(),
            Stream.of(new SavedSearch(name, source.id(), query.criteria(), query.last()))));
  }

  CompletableFuture<Optional<String>> remove(SavedSearch search) {
    return keep(all.stream().filter(saved -> !saved.equals(search)));
  }

  private CompletableFuture<Optional<String>> keep(Stream<SavedSearch> searches) {
    List<SavedSearch> sorted =
        searches.sorted(Comparator.comparing(saved -> Words.sortKey(saved.name()))).toList();
    return session
        .saveSearches(sorted)
        .handle(
            (saved, failure) -> {
              if (failure != null) {
                return Optional.of(Words.explain(failure));
              }
              all.setAll(sorted);
              return Optional.empty();
            });
  }
}
