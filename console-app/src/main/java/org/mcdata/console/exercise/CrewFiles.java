package org.mcdata.console.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The files of one crew's radio, coming and going. */
final class CrewFiles {
  private static final Logger LOG = LoggerFactory.getLogger(CrewFiles.class);

  private final Path folder;
  private final Set<UUID> fetched = ConcurrentHashMap.newKeySet();

  CrewFiles(Path folder) {
    this.folder = folder;
  }

  /** Uploads it, and then offers it. */
  CompletableFuture<Outcome> send(McDataClient radio, Target to, Prop prop, String caption) {
    Path file = prop.makeIn(folder);
    Payload.File payload = FileTransfers.describe(file).describedAs(caption);
    return radio.files().send(offer(to, payload), file).outcome();
  }

  /**
   * Mandatory, so that it flows whether or not anyone is looking, and at a rate to take so long.
   */
  CompletableFuture<Outcome> stream(
      McDataClient radio, Target to, Prop prop, String caption, Duration time) {
    Path file = prop.makeIn(folder);
    Payload.File payload = FileTransfers.describe(file).describedAs(caption).asMandatory();
    return radio.files().stream(offer(to, payload), file, payload.bytes() * 1000 / time.toMillis())
        .outcome();
  }

  /** Gives true once the file has come whole, which the radio reports. It is not kept. */
  CompletableFuture<Boolean> fetch(McDataClient radio, ReceivedSds offer) {
    UUID id = offer.sds().messageId();
    if (!fetched.add(id)) {
      return CompletableFuture.completedFuture(false);
    }
    Path target = folder.resolveSibling(folder.getFileName() + "-" + id);
    return radio
        .files()
        .download(offer, target)
        .outcome()
        .handle(
            (outcome, failure) -> {
              boolean whole = outcome instanceof Outcome.Accepted;
              if (whole) {
                discard(target);
              } else {
                fetched.remove(id);
              }
              return whole;
            });
  }

  private static Sds offer(Target to, Payload.File file) {
    return Sds.of(to, Instant.now(), List.of(file)).asking(DispositionRequest.DELIVERY);
  }

  private static void discard(Path file) {
    try {
      Files.delete(file);
    } catch (IOException e) {
      LOG.info("{} stays until the next exercise", file, e);
    }
  }
}
