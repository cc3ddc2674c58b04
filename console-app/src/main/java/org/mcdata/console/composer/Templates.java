package org.mcdata.console.composer;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** The user's stock phrases. */
final class Templates {
  static final int MAX_COUNT = 200;
  private static final int MAX_LENGTH = 1_000;

  private final Session session;
  private List<String> all = parse(Words.of("templates.stock"));

  Templates(Session session) {
    this.session = session;
    session.read(
        store -> store.account().templates(), stored -> stored.ifPresent(own -> all = own));
  }

  List<String> all() {
    return all;
  }

  /** Replaces them all with a text that has one on each line. Fails with a {@link Problem}. */
  CompletableFuture<?> save(String lines) {
    List<String> edited = parse(lines);
    if (edited.size() > MAX_COUNT
        || edited.stream().anyMatch(template -> template.length() > MAX_LENGTH)) {
      return CompletableFuture.failedFuture(
          new Problem(Words.of("templates.tooMany", MAX_COUNT, MAX_LENGTH)));
    }
    return session.saveTemplates(edited).thenRun(() -> all = edited);
  }

  private static List<String> parse(String lines) {
    return lines.lines().map(String::strip).filter(line -> !line.isEmpty()).distinct().toList();
  }
}
