package org.mcdata.engine.server;

import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.mcdata.engine.net.http.HttpTransfer;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.net.stream.Source;

/** The file side of a {@link WebCall}, moved a piece at a time by the test. */
public final class WebTransfer implements HttpTransfer {
  public final CompletableFuture<Boolean> whole = new CompletableFuture<>();
  public Headers answer = Headers.NONE;
  public int status;
  public Sink upload;
  public Source download;

  @Override
  public String origin() {
    return "http://127.0.0.1:8080";
  }

  @Override
  public CompletableFuture<Boolean> receive(Sink body) {
    upload = body;
    return whole;
  }

  @Override
  public void respond(int status, Headers headers) {
    this.status = status;
    answer = headers;
  }

  @Override
  public CompletableFuture<Boolean> send(
      int status, Headers headers, Source source, long from, long length) {
    this.status = status;
    download = source;
    answer = headers;
    return whole;
  }

  @Override
  public CompletableFuture<Boolean> sendFile(
      int status, Headers headers, DiskFile file, long from, long length, LongConsumer leaving) {
    Source counted =
        (offset, most) ->
            file.read(offset, most)
                .thenApply(
                    piece -> {
                      leaving.accept(piece.size());
                      return piece;
                    });
    return send(status, headers, counted, from, length);
  }

  @Override
  public void abort() {
    whole.complete(false);
  }
}
