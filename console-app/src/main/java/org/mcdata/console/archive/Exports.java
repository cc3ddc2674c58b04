package org.mcdata.console.archive;

import static java.util.Objects.requireNonNull;

import java.time.InstantSource;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.mcdata.console.export.Export;
import org.mcdata.console.files.SaveAs;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Party;

/** Asks for a format and a place, and then exports a search or a timeline. */
final class Exports {
  private final Session session;
  private final Frame frame;
  private final Jobs jobs;
  private final InstantSource clock;

  Exports(Session session, Frame frame, Jobs jobs, InstantSource clock) {
    this.session = session;
    this.frame = frame;
    this.jobs = jobs;
    this.clock = clock;
  }

  /** {@code folder} is the name of the criteria's folder, or empty. */
  void ask(String title, Source source, Criteria criteria, String folder) {
    List<Party> names =
        Stream.of(
                criteria.senders().stream(),
                criteria.targets().stream(),
                Stream.ofNullable(criteria.contact()))
            .flatMap(ids -> ids)
            .distinct()
            .map(this::party)
            .toList();
    List<Choice> choices =
        Stream.of(Export.Format.values())
            .map(
                format ->
                    new Choice(
                        Icon.FILE,
                        Words.of("export", format),
                        Words.of("export.about", format),
                        () ->
                            save(
                                new Export.Request(
                                    title,
                                    source.account(),
                                    criteria,
                                    names,
                                    folder,
                                    format,
                                    ZoneId.systemDefault(),
                                    party(session.self()),
                                    session.state().directory()::statusesOf))))
            .toList();
    jobs.whenFree(
        () ->
            frame
                .sheets()
                .pick(Words.of("export.title", Scripts.legible(Words.line(title, 60))), choices));
  }

  private void save(Export.Request request) {
    SaveAs.ask(
        frame,
        Export.fileName(request.title(), request.format(), clock.instant().atZone(request.zone())),
        target -> {
          AtomicReference<Jobs.Standing> standing =
              new AtomicReference<>(new Jobs.Standing(Words.of("export.running", 0), 0));
          Export export =
              Export.start(
                  session.messageStore().client(),
                  request,
                  target,
                  progress ->
                      standing.set(
                          new Jobs.Standing(
                              progress.file().isEmpty()
                                  ? Words.of("export.running", progress.done())
                                  : Words.of(
                                      "export.fetching",
                                      progress.done(),
                                      Scripts.legible(Words.line(progress.file(), 100))),
                              progress.fraction())));
          jobs.follow(
              export
                  .result()
                  .thenApply(
                      result ->
                          new Jobs.Written(
                              result.file(),
                              Words.of(
                                  "export.done",
                                  result.objects(),
                                  result.file(),
                                  result.filesGone()),
                              true)),
              () -> requireNonNull(standing.get()),
              export::cancel);
          return CompletableFuture.completedFuture(target);
        });
  }

  private Party party(McDataId id) {
    Directory directory = session.state().directory();
    return directory.groups().stream()
        .filter(group -> group.id().equals(id))
        .map(group -> new Party(id, group.displayName(), true))
        .findFirst()
        .or(
            () ->
                directory.users().stream()
                    .filter(user -> user.id().equals(id))
                    .map(user -> new Party(id, user.displayName(), false))
                    .findFirst())
        .orElse(new Party(id, id.name(), false));
  }
}
