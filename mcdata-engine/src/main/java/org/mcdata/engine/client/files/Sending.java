package org.mcdata.engine.client.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.wire.FileHash;

/**
 * A file on its way out. It is measured first, so that its offer can give its size and its hash.
 */
abstract class Sending extends Job {
  protected final Sds offer;
  protected final DiskFile source;

  Sending(FileTools tools, Sds offer, Path source) {
    super(tools, source);
    this.offer = offer;
    this.source = DiskFile.reading(tools.disk(), source);
    if (offer.file().isEmpty()) {
      throw new IllegalArgumentException("the offer's payload is not a file");
    }
  }

  protected abstract CompletableFuture<?> attempt(Session session, Payload.File file);

  @Override
  protected final void begin() {
    tools.book().note(OfferBook.Handle.of(offer, offer.to()));
    source
        .size()
        .thenCombine(
            source.hash(FileHash.USUAL),
            (size, hash) ->
                offer
                    .file()
                    .orElseThrow()
                    .measured(size, hash.toString())
                    .at("", offer.file().orElseThrow().availableUntil()))
        .thenAccept(file -> whenUp(session -> attempt(session, file)))
        .whenComplete((begun, failure) -> Optional.ofNullable(failure).ifPresent(this::fail));
  }

  @Override
  protected final CompletableFuture<?> cleanUp(@Nullable Outcome outcome) {
    return source.close();
  }
}
