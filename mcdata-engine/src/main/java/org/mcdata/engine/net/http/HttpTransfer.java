package org.mcdata.engine.net.http;

import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.net.stream.Source;

/**
 * The side of an {@link HttpCall} that moves a file. Any thread may use it, and all that it calls
 * or completes runs on the executor that it was asked for with.
 */
public interface HttpTransfer {
  /** The scheme, address and port at which the caller reached this server. */
  String origin();

  /**
   * Reads the request's body, none of which has been read before, unless the path is not one that
   * the server streams. Gives whether it all came.
   */
  CompletableFuture<Boolean> receive(Sink body);

  /** An answer with no body. */
  void respond(int status, Headers headers);

  /** Answers with this part of the source. Gives whether it all left. */
  CompletableFuture<Boolean> send(
      int status, Headers headers, Source source, long from, long length);

  /** As {@link #send}, and faster. {@code leaving} hears the size of each piece before it goes. */
  CompletableFuture<Boolean> sendFile(
      int status, Headers headers, DiskFile file, long from, long length, LongConsumer leaving);

  /** Closes the connection. */
  void abort();
}
