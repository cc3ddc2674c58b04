package org.mcdata.engine.server.content;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.http.HttpTransfer;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Carrying;
import org.mcdata.engine.server.transmission.Demand;
import org.mcdata.engine.server.transmission.Transmission;
import org.mcdata.engine.wire.ExternalBody;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.MultipartStream;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * One {@code POST /files}: the file alone, or a multipart of the info and the file (TS 24.282
 * 10.2.2). In place of the file there may be its URL in the message store.
 */
final class Upload implements Sink, MultipartStream.Listener, Carrying {
  /** All of a body that is not the file. */
  private static final int MAX_OVERHEAD = 16 * 1024;

  private static final Duration MAX_SILENCE = Duration.ofSeconds(60);

  private final ContentServer server;
  private final Core core;
  private final ApiCall call;
  private final HttpCall http;
  private final HttpTransfer transfer;
  private final User user;
  private final Deposit deposit;
  private final Transmission transmission;
  private final @Nullable MultipartStream parts;
  private final ByteArrayOutputStream info = new ByteArrayOutputStream();
  private CompletableFuture<?> written = CompletableFuture.completedFuture(true);
  private Scheduler.Timer silence = Scheduler.Timer.NONE;
  private Optional<String> external;
  private String partType = "";
  private boolean hasFile;
  private long limit;
  private long size;
  private long received;

  /** Refuses by its headers what it can, before any of the body is read. */
  Upload(ContentServer server, Core core, ApiCall call) {
    this.server = server;
    this.core = core;
    this.call = call;
    http = call.http();
    transfer = http.transfer(core.scheduler());
    user = call.user();
    String type = http.header("Content-Type").orElse("");
    parts =
        MediaTypes.essence(type).startsWith("multipart/") ? new MultipartStream(type, this) : null;
    hasFile = parts == null;
    external = ExternalBody.urlIn(type);
    long declared = http.header("Content-Length").map(Long::parseLong).orElse(-1L);
    long atLeast = Math.max(0, parts == null ? declared : declared - MAX_OVERHEAD);
    limit =
        Math.min(
            core.site().service().files().maxBytes(),
            Math.max(user.maxBytes(true), user.maxBytes(false)));
    Refused.unless(user.may(Permission.TRANSMIT), Refusal.MAY_NOT_TRANSMIT);
    Refused.unless(atLeast <= limit, Refusal.TOO_LARGE);
    // Whether it is an emergency is known only from the body.
    server.transmissions().checkRoom(user, Urgency.EMERGENCY);
    deposit = server.vault().begin(user.id(), atLeast);
    transmission =
        server
            .transmissions()
            .prepare(
                new Demand(
                    deposit.id(),
                    Communication.Kind.UPLOAD,
                    user,
                    Optional.empty(),
                    null,
                    "",
                    declared),
                Urgency.NORMAL,
                this);
  }

  void run() {
    server.transmissions().admit(transmission);
    expectMore();
    transfer
        .receive(this)
        .thenCompose(
            whole ->
                whole
                    ? seal()
                    : CompletableFuture.failedFuture(
                        new MalformedException("the body was cut short")))
        .whenComplete(
            (hash, failure) -> {
              if (failure != null) {
                fail(
                    failure.getCause() instanceof HttpRefusal refusal
                        ? refusal
                        : HttpRefusal.of(Refused.answerTo(failure)));
              } else if (!transmission.isEnded()) {
                keep(hash);
              }
            });
  }

  @Override
  public CompletableFuture<?> write(long offset, Bytes piece) {
    Refused.unless(!transmission.isEnded(), Refusal.RELEASED);
    Refused.unless(call.holder().get().isPresent(), Refusal.NOT_PERMITTED);
    expectMore();
    received += piece.size();
    transmission.count(piece.size(), false);
    if (parts == null) {
      data(piece);
    } else {
      parts.feed(piece);
    }
    Refused.unless(received - size <= MAX_OVERHEAD, Refusal.TOO_LARGE);
    return written;
  }

  @Override
  public void begin(String contentType) {
    partType = MediaTypes.essence(contentType);
    if (isFilePart() && hasFile) {
      throw new MalformedException("an upload holds one file");
    }
    hasFile |= isFilePart();
    external = external.or(() -> ExternalBody.urlIn(contentType));
  }

  @Override
  public void data(Bytes piece) {
    if (isFilePart() && external.isEmpty()) {
      if (size == 0) {
        server.transmissions().checkOthers(transmission);
      }
      Refused.unless(size + piece.size() <= limit, Refusal.TOO_LARGE);
      CompletableFuture<?> step = deposit.write(size, piece);
      written =
          written.isDone() && !written.isCompletedExceptionally()
              ? step
              : CompletableFuture.allOf(written, step);
      size += piece.size();
    } else if (partType.equals(MediaTypes.INFO)) {
      piece.writeTo(info);
    }
  }

  @Override
  public void end() {
    if (partType.equals(MediaTypes.INFO)) {
      address(McDataInfo.decode(Bytes.of(info.toByteArray())));
    }
  }

  @Override
  public List<McDataId> participants() {
    return List.of(user.id());
  }

  @Override
  public List<Transmitter> transmitters() {
    return List.of(new Transmitter(user.id(), transmission.marked() == Urgency.EMERGENCY));
  }

  @Override
  public void release(Communication.Ending ending) {
    fail(new HttpRefusal(Refusal.RELEASED.status(), "released", ending.reason()));
  }

  private boolean isFilePart() {
    boolean isAbout =
        partType.startsWith("application/vnd.3gpp.mcdata-")
            || partType.equals(MediaTypes.RESOURCE_LISTS);
    return !isAbout || partType.equals(MediaTypes.FILE);
  }

  private void address(McDataInfo said) {
    boolean toGroup = RequestType.isToGroup(said);
    Optional<McDataId> named = said.get(InfoField.REQUEST_URI);
    Optional<Group> group =
        toGroup
            ? Optional.of(
                named
                    .flatMap(core.site()::group)
                    .orElseThrow(() -> new Refused(Refusal.NOT_A_MEMBER)))
            : Optional.empty();
    group.ifPresent(
        known -> {
          Refused.unless(known.has(user), Refusal.NOT_A_MEMBER);
          Refused.unless(known.files(), Refusal.FILES_OFF_IN_GROUP);
          Refused.unless(known.letsTransmit(user), Refusal.MAY_NOT_TRANSMIT_IN_GROUP);
        });
    limit = core.site().maxFileBytes(user, group);
    Refused.unless(
        Math.max(size, transmission.demand().size() - MAX_OVERHEAD) <= limit, Refusal.TOO_LARGE);
    group
        .<Target>map(known -> new Target.ToGroup(known.id()))
        .or(
            () ->
                named
                    .filter(id -> !id.equals(user.id()) && core.site().user(id).isPresent())
                    .map(Target.ToUser::new))
        .ifPresent(transmission::address);
    Urgency marked = Indications.in(said).urgency();
    transmission.mark(
        EmergencyRules.objectionTo(user, toGroup, marked).isEmpty() ? marked : Urgency.NORMAL);
  }

  private CompletableFuture<FileHash> seal() {
    silence.cancel();
    if (parts != null) {
      parts.finish();
    }
    if (!hasFile) {
      throw new MalformedException("the body has no part for the file");
    }
    return external.map(this::copy).orElseGet(() -> deposit.seal(size));
  }

  private CompletableFuture<FileHash> copy(String url) {
    server.transmissions().checkOthers(transmission);
    return server
        .elsewhere()
        .reach(call, url)
        .thenCompose(
            stored -> {
              Refused.unless(!transmission.isEnded(), Refusal.RELEASED);
              Refused.unless(stored.size() <= limit, Refusal.TOO_LARGE);
              return deposit.copy(stored, transmission::isEnded);
            })
        .thenCompose(
            copied -> {
              size = copied;
              return deposit.seal(size);
            });
  }

  private void keep(FileHash hash) {
    transmission.end(new Communication.Ending(Communication.Cause.FINISHED, null, "", core.now()));
    String url = server.urls().originOf(http) + FileUrls.pathOf(deposit.id());
    deposit.keep(
        size, hash, () -> {}, () -> transfer.respond(201, Headers.NONE.plus("Location", url)));
    deposit.close();
  }

  private void fail(HttpRefusal refusal) {
    silence.cancel();
    transmission.end(new Communication.Ending(Communication.Cause.BROKEN, null, "", core.now()));
    deposit.close();
    refusal.answer(http);
  }

  private void expectMore() {
    silence.cancel();
    silence =
        core.scheduler()
            .after(
                MAX_SILENCE,
                () ->
                    fail(
                        new HttpRefusal(
                            408, "timeout", "no data came for " + MAX_SILENCE.toSeconds() + " s")));
  }
}
