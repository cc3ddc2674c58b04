package org.mcdata.engine.net.http;

import java.net.InetAddress;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.mcdata.engine.wire.api.ApiError;

/** A request that has come in and awaits its one response. Any thread may answer it. */
public interface HttpCall {
  String method();

  /** Still percent-encoded, and without the query. */
  String path();

  Optional<String> query(String name);

  /** A field of a body of type {@code application/x-www-form-urlencoded}. */
  Optional<String> form(String name);

  Optional<String> header(String name);

  /** The body as the JSON form of a record. */
  <T> T body(Class<T> type);

  InetAddress source();

  /** Answers with the JSON form of a record. */
  void respond(int status, Object document);

  /** Answers 201, with the URL of what was made. */
  void created(String url, Object document);

  /** Turns the connection into a WebSocket that only sends. */
  EventSocket upgrade();

  /** For a call that carries or fetches a file. */
  HttpTransfer transfer(Executor owner);

  default void refuse(int status, String error, String description) {
    respond(status, new ApiError(error, description));
  }
}
