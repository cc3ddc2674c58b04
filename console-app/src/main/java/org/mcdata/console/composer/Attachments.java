package org.mcdata.console.composer;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.files.Pictures;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Outbox;
import org.mcdata.console.session.Session;
import org.mcdata.console.session.Uploads;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Target;

/**
 * The files that will go with the next message. Each conversation keeps its own while the console
 * is open.
 */
public final class Attachments {
  private static final int MAX_COUNT = 20;
  static final int MAX_CAPTION_BYTES = 1_000;

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

  /** A file as it was when it was attached. */
  record Attached(Path source, Payload.File offer) {}

  private final Session session;
  private final Supplier<Optional<Target>> open;
  private final Map<Target, List<Attached>> kept = new HashMap<>();
  private final ObjectProperty<List<Attached>> shown = new SimpleObjectProperty<>(List.of());
  private final BooleanProperty mandatory = new SimpleBooleanProperty();
  private final BooleanProperty streamed = new SimpleBooleanProperty();
  private final BooleanProperty stored = new SimpleBooleanProperty();

  Attachments(Session session, Supplier<Optional<Target>> open) {
    this.session = session;
    this.open = open;
    streamed.subscribe(on -> stored.set(stored.get() && !on));
    stored.subscribe(on -> streamed.set(streamed.get() && !on));
  }

  /** Completes on the screen's thread, or fails there with a {@link Problem} and adds none. */
  CompletableFuture<?> add(List<Path> files) {
    return attach(() -> files);
  }

  public boolean isEmpty() {
    return shown.get().isEmpty();
  }

  public void clear() {
    open.get().ifPresent(kept::remove);
    refresh();
  }

  /** Whether recipients download them without being asked. */
  BooleanProperty mandatory() {
    return mandatory;
  }

  /** Whether they go over MSRP, so that recipients get them while they are being sent. */
  BooleanProperty streamed() {
    return streamed;
  }

  /** Whether the message store keeps their contents. Only an upload can ask for that. */
  BooleanProperty stored() {
    return stored;
  }

  CompletableFuture<?> addPicture(Image picture) {
    String name =
        Words.of("attach.pictureName", STAMP.format(ZonedDateTime.now(ZoneId.systemDefault())));
    return attach(() -> List.of(session.files().folder().keepPasted(name, Pictures.png(picture))));
  }

  /** Those of the open conversation. */
  ObservableValue<List<Attached>> shown() {
    return shown;
  }

  /** "plan.pdf (1.2 MB), door.jpg (340 kB)". */
  static String describe(List<Attached> files) {
    return files.stream()
        .map(
            file ->
                Words.of("attach.file", FileWords.name(file.offer()), FileWords.size(file.offer())))
        .collect(Collectors.joining(", "));
  }

  /** Why they cannot go to that target. */
  Optional<String> obstacle(Target target) {
    Directory directory = session.state().directory();
    long limit = directory.maxFileBytes(target);
    String name = directory.nameOf(target.id());
    if (limit == 0 && !isEmpty()) {
      return Optional.of(Words.of("attach.noFiles", name));
    }
    return shown.get().stream()
        .map(Attached::offer)
        .filter(offer -> offer.bytes() > limit)
        .findFirst()
        .map(offer -> Words.of("attach.tooLarge", FileWords.name(offer), name, Words.size(limit)));
  }

  /**
   * Sends each file with each letter, and its text with the first. If that fails they stay
   * attached.
   */
  CompletableFuture<?> send(List<Outbox.Letter> letters) {
    Target target = open.get().orElseThrow();
    List<Attached> files = shown.get();
    List<Uploads.Parcel> parcels = new ArrayList<>();
    for (Outbox.Letter letter : letters) {
      for (int i = 0; i < files.size(); i++) {
        Payload.File offer = files.get(i).offer();
        parcels.add(
            new Uploads.Parcel(
                i == 0
                    ? letter
                    : new Outbox.Letter(letter.to(), "", letter.urgency(), letter.placing()),
                files.get(i).source(),
                mandatory.get() ? offer.asMandatory() : offer,
                streamed.get(),
                stored.get()));
      }
    }
    boolean wasMandatory = mandatory.get();
    boolean wasStreamed = streamed.get();
    boolean wasStored = stored.get();
    clear();
    return session
        .files()
        .uploads()
        .send(parcels)
        .whenComplete(
            (queued, failure) -> {
              if (failure != null) {
                put(target, files);
                mandatory.set(wasMandatory);
                streamed.set(wasStreamed);
                stored.set(wasStored);
              }
            });
  }

  void refresh() {
    shown.set(open.get().map(kept::get).orElse(List.of()));
    if (kept.isEmpty()) {
      mandatory.set(false);
      streamed.set(false);
      stored.set(false);
    }
  }

  private CompletableFuture<?> attach(Supplier<List<Path>> files) {
    Target target = open.get().orElseThrow();
    int room = MAX_COUNT - shown.get().size();
    return Background.supply(
            () -> {
              List<Path> paths = files.get();
              if (paths.size() > room) {
                throw new Problem(Words.of("attach.tooMany", MAX_COUNT));
              }
              return paths.stream()
                  .map(path -> new Attached(path, FileTransfers.describe(path)))
                  .toList();
            })
        .whenCompleteAsync(
            (found, failure) -> {
              if (failure == null) {
                put(target, found);
              }
            },
            session.screen());
  }

  private void put(Target target, List<Attached> files) {
    kept.merge(
        target,
        files,
        (before, more) -> Stream.concat(before.stream(), more.stream()).distinct().toList());
    refresh();
  }
}
