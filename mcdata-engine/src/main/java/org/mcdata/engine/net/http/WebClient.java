package org.mcdata.engine.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.wire.Json;

/** Calls one server's JSON routes. Futures complete on the JDK client's threads. */
public final class WebClient {
  private static final Duration TIMEOUT = Duration.ofSeconds(15);
  private static final int MAX_DOCUMENT = 64 << 20;

  private static final int UPGRADE_REQUIRED = 426;

  private final String base;
  private final Trust trust;
  private final Duration patience;

  /** The call went in clear text to a port that takes only TLS. */
  public static final class TlsRequired extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A response of any status. */
  public record Answer(int status, String body) {
    public <T> T as(Class<T> type) {
      return Json.read(body, type);
    }
  }

  /** Hears a WebSocket, one call at a time. */
  public interface TextListener {
    void onText(String text);

    void onClosed();
  }

  /** Trusts the system's authorities. */
  public WebClient(URI server) {
    this(server, Trust.SYSTEM);
  }

  public WebClient(URI server, Trust trust) {
    this(server, trust, TIMEOUT);
  }

  private WebClient(URI server, Trust trust, Duration patience) {
    this.patience = patience;
    this.trust = trust;
    base =
        server.getScheme().toLowerCase(Locale.ROOT)
            + "://"
            + server.getRawAuthority()
            + server.getRawPath().replaceFirst("/+$", "");
  }

  /** For a call on which the server may work for long. */
  public WebClient waiting(Duration longest) {
    return new WebClient(URI.create(base), trust, longest);
  }

  public CompletableFuture<Answer> get(String path, @Nullable String token) {
    return send(request(path, token).GET());
  }

  /** The fields alternate between name and value. */
  public CompletableFuture<Answer> postForm(String path, String... fields) {
    StringJoiner form = new StringJoiner("&");
    for (int i = 0; i < fields.length; i += 2) {
      form.add(fields[i] + '=' + URLEncoder.encode(fields[i + 1], UTF_8));
    }
    return send(
        request(path, null)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form.toString())));
  }

  public CompletableFuture<Answer> postJson(String path, String token, Object document) {
    return send("POST", path, token, document);
  }

  public CompletableFuture<Answer> send(
      String method, String path, String token, @Nullable Object document) {
    return send(
        document == null
            ? request(path, token).method(method, HttpRequest.BodyPublishers.noBody())
            : request(path, token)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(Json.write(document))));
  }

  /** Opens a WebSocket, and gives the means to close it. */
  public CompletableFuture<Runnable> listen(String path, String token, TextListener listener) {
    URI uri = URI.create(base.replaceFirst("^http", "ws") + path);
    return trust
        .overHttp(
            http ->
                http.newWebSocketBuilder()
                    .connectTimeout(TIMEOUT)
                    .header("Authorization", "Bearer " + token)
                    .buildAsync(uri, new Frames(listener)))
        .thenApply(socket -> socket::abort);
  }

  private HttpRequest.Builder request(String path, @Nullable String token) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path)).timeout(patience);
    return token == null ? request : request.header("Authorization", "Bearer " + token);
  }

  private CompletableFuture<Answer> send(HttpRequest.Builder request) {
    // The request's own timeout ends with the headers; this one covers the body too.
    return trust
        .overHttp(
            http -> http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)))
        .orTimeout(2 * patience.toSeconds(), TimeUnit.SECONDS)
        .thenApply(
            response -> {
              if (response.statusCode() == UPGRADE_REQUIRED && base.startsWith("http:")) {
                throw new TlsRequired();
              }
              return new Answer(response.statusCode(), response.body());
            });
  }

  /** Joins the pieces in which a text frame comes. */
  private static final class Frames implements WebSocket.Listener {
    private final TextListener listener;
    private StringBuilder text = new StringBuilder();

    Frames(TextListener listener) {
      this.listener = listener;
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence piece, boolean last) {
      text.append(piece);
      if (text.length() > MAX_DOCUMENT) {
        socket.abort();
        listener.onClosed();
      } else if (last) {
        listener.onText(text.toString());
        text = new StringBuilder();
      }
      socket.request(1);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
      listener.onClosed();
      return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
      listener.onClosed();
    }
  }
}
