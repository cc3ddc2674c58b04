package org.mcdata.engine.client.files;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.http.FileRequest;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.ExternalBody;
import org.mcdata.engine.wire.MultipartStream;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** Calls the content server. The user's token goes to no other, whatever host an offer names. */
final class ContentClient {
  private static final Duration DISCOVERY_WAIT = Duration.ofSeconds(5);

  private final Loop loop;
  private final Supplier<URI> server;
  private @Nullable CompletableFuture<URI> discovered;

  ContentClient(Loop loop, Supplier<URI> server) {
    this.loop = loop;
    this.server = server;
  }

  /** The answer to a discovery (TS 24.282 10.2.1.3). */
  void onDiscovery(String url) {
    if (discovered != null) {
      // A token that came over TLS does not go on in clear text.
      parse(url)
          .filter(found -> isHttps(found) || !isHttps(server.get()))
          .ifPresent(discovered::complete);
    }
  }

  /** Completing the future abandons the request, as for the others. */
  CompletableFuture<FileRequest.Reply> upload(Session session, Sds offer, Source file, long size) {
    McDataInfo info =
        SdsRequests.marks(offer)
            .with(InfoField.ALERT, null)
            .with(InfoField.REQUEST_TYPE, RequestType.FILE.towards(offer.to()))
            .with(InfoField.REQUEST_URI, offer.to().id())
            .with(InfoField.CALLING_USER, session.user());
    MultipartStream.Wrapping wrapping =
        MultipartStream.Wrapping.of(info.toPart(), Payload.File.ANY_TYPE);
    int start = wrapping.before().size();
    Source body =
        (offset, most) -> {
          if (offset < start) {
            return Source.of(wrapping.before()).read(offset, most);
          }
          return offset < start + size
              ? file.read(offset - start, (int) Math.min(most, start + size - offset))
              : Source.of(wrapping.after()).read(offset - start - size, most);
        };
    FileRequest.Content content =
        new FileRequest.Content(body, start + size + wrapping.after().size());
    return request(
        session,
        "POST",
        base -> base,
        Headers.NONE.plus("Content-Type", wrapping.contentType()),
        content,
        reply -> Optional.empty());
  }

  /** Empty if the server refuses it. */
  CompletableFuture<Optional<String>> deposit(Session session, Source file, long size) {
    return request(
            session,
            "POST",
            base -> base,
            Headers.NONE.plus("Content-Type", Payload.File.ANY_TYPE),
            new FileRequest.Content(file, size),
            reply -> Optional.empty())
        .thenCompose(
            reply ->
                Outcomes.ofHttp(reply.status(), reply.error()) instanceof Outcome.Refused
                    ? CompletableFuture.completedFuture(Optional.empty())
                    : locationOf(session, reply).thenApply(Optional::of));
  }

  CompletableFuture<FileRequest.Reply> uploadFromStore(Session session, String url) {
    String type =
        ExternalBody.naming(
            parse(url)
                .orElseThrow(
                    () ->
                        new StoreRefusal(
                            StoreRefusal.Reason.UNKNOWN_FILE,
                            "The file's contents are no longer on the server.")));
    return request(
        session,
        "POST",
        base -> base,
        Headers.NONE.plus("Content-Type", type),
        new FileRequest.Content(Source.of(Bytes.EMPTY), 0),
        reply -> Optional.empty());
  }

  /** Where an upload has put its file. */
  CompletableFuture<String> locationOf(Session session, FileRequest.Reply reply) {
    return base(session)
        .thenApply(base -> base.resolve(reply.headers().required("Location")).toString());
  }

  CompletableFuture<FileRequest.Reply> download(
      Session session, String url, long from, Function<FileRequest.Reply, Optional<Sink>> sink) {
    return request(
        session,
        "GET",
        base -> at(base, url),
        from == 0 ? Headers.NONE : Headers.NONE.plus("Range", "bytes=" + from + '-'),
        null,
        sink);
  }

  CompletableFuture<FileRequest.Reply> remove(Session session, String url) {
    return request(
        session, "DELETE", base -> at(base, url), Headers.NONE, null, reply -> Optional.empty());
  }

  private CompletableFuture<FileRequest.Reply> request(
      Session session,
      String method,
      UnaryOperator<URI> target,
      Headers headers,
      FileRequest.@Nullable Content content,
      Function<FileRequest.Reply, Optional<Sink>> sink) {
    CompletableFuture<FileRequest.Reply> reply = new CompletableFuture<>();
    base(session)
        .thenCombine(
            session.token(),
            (base, token) -> {
              CompletableFuture<FileRequest.Reply> running =
                  FileRequest.start(
                      loop,
                      session.trust(),
                      method,
                      target.apply(base),
                      headers.plus("Authorization", "Bearer " + token),
                      content,
                      sink);
              reply.whenComplete((answer, failure) -> running.cancel(false));
              return running;
            })
        .thenCompose(running -> running)
        .whenComplete(
            (answer, failure) -> {
              if (failure == null) {
                reply.complete(answer);
              } else {
                reply.completeExceptionally(failure);
              }
            });
    return reply;
  }

  private CompletableFuture<URI> base(Session session) {
    URI usual = URI.create(server.get().toString().replaceFirst("/*$", "") + "/files");
    if (session.hasControlRoom()) {
      return CompletableFuture.completedFuture(usual);
    }
    if (discovered == null) {
      CompletableFuture<URI> asked = new CompletableFuture<>();
      discovered = asked;
      session.send(
          session
              .request("MESSAGE", Service.FD)
              .with(
                  Body.of(
                      McDataInfo.EMPTY
                          .with(InfoField.REQUEST_TYPE, RequestType.DISCOVERY_REQUEST)
                          .toPart())));
      loop.after(
          DISCOVERY_WAIT,
          () -> {
            if (asked.complete(usual)) {
              discovered = null;
            }
          });
    }
    return discovered;
  }

  private static boolean isHttps(URI url) {
    return url.getScheme().equalsIgnoreCase("https");
  }

  private static URI at(URI base, String url) {
    URI offered = parse(url).orElseThrow(() -> new Refused(Refusal.UNKNOWN_FILE));
    return URI.create(
        base.getScheme()
            + "://"
            + base.getRawAuthority()
            + offered.getRawPath()
            + (offered.getRawQuery() == null ? "" : '?' + offered.getRawQuery()));
  }

  private static Optional<URI> parse(String url) {
    try {
      return Optional.of(new URI(url))
          .filter(
              uri ->
                  uri.getHost() != null && String.valueOf(uri.getScheme()).matches("(?i)https?"));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
