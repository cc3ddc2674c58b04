package org.mcdata.engine.server.content;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.http.HttpTransfer;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Transmissions;

/** The routes under {@code /files}. A file that a user may not fetch is, for them, not there. */
public final class ContentServer {
  private static final int MAX_DOWNLOADS_PER_USER = 32;

  private static final Duration SWEEP = Duration.ofSeconds(10);

  private final Core core;
  private final Vault vault;
  private final FileUrls urls;
  private final Recipients recipients;
  private final Transmissions transmissions;
  private final Set<Download> downloads = new HashSet<>();

  private FileSource elsewhere =
      (call, url) -> CompletableFuture.failedFuture(HttpRefusal.of(Refusal.UNKNOWN_FILE));

  private record Download(UUID file, ApiCall call, boolean offered, HttpTransfer transfer) {
    McDataId user() {
      return call.user().id();
    }
  }

  public ContentServer(
      Core core, Vault vault, FileUrls urls, Recipients recipients, Transmissions transmissions) {
    this.core = core;
    this.vault = vault;
    this.urls = urls;
    this.recipients = recipients;
    this.transmissions = transmissions;
    vault.onRemoval(
        id ->
            List.copyOf(downloads).stream()
                .filter(download -> download.offered() && download.file().equals(id))
                .forEach(download -> download.transfer().abort()));
    core.onSiteChange(
        before ->
            List.copyOf(downloads).stream()
                .filter(download -> download.call().holder().get().isEmpty())
                .forEach(download -> download.transfer().abort()));
    core.scheduler().every(SWEEP, () -> vault.expire(id -> !recipients.partiesTo(id).isEmpty()));
  }

  /**
   * The file, if this user could fetch it. A look by someone who is no party to it is journalled.
   */
  public Optional<FileStore.StoredFile> reach(User user, UUID id) {
    Optional<FileStore.StoredFile> file = vault.find(id);
    if (file.isEmpty() || file.get().owner().equals(user.id())) {
      return file;
    }
    Set<McDataId> parties = recipients.partiesTo(id);
    if (parties.contains(user.id())) {
      return file;
    }
    boolean oversees =
        user.may(Permission.READ_STORES)
            && Stream.concat(Stream.of(file.get().owner()), parties.stream())
                .anyMatch(party -> core.site().sharesGroup(user, party));
    if (oversees) {
      core.journalSoon(
          new JournalEntry(
              core.now(),
              user.id(),
              JournalEntry.Action.LOOKED_AT_FILE,
              id.toString(),
              "sent by " + file.get().owner()));
    }
    return file.filter(found -> oversees);
  }

  public void takeFrom(FileSource source) {
    elsewhere = source;
  }

  public void upload(ApiCall call) {
    try {
      new Upload(this, core, call).run();
    } catch (Refused refusal) {
      throw HttpRefusal.of(refusal.response());
    }
  }

  public void download(ApiCall call) {
    serve(call, require(call), true);
  }

  /**
   * For a file of the message store that the caller may have. Fetching it is no step of any offer.
   */
  public void serveStored(ApiCall call, FileStore.StoredFile file) {
    serve(call, file, false);
  }

  private void serve(ApiCall call, FileStore.StoredFile file, boolean offered) {
    McDataId user = call.user().id();
    if (downloads.stream().filter(download -> download.user().equals(user)).count()
        >= MAX_DOWNLOADS_PER_USER) {
      throw new HttpRefusal(
          429, "slow_down", "this user has " + MAX_DOWNLOADS_PER_USER + " downloads running");
    }
    String tag = "\"" + file.hash().digest() + '"';
    Optional<ByteRange> asked =
        call.http()
            .header("Range")
            .filter(range -> call.http().header("If-Range").orElse(tag).equals(tag))
            .flatMap(range -> ByteRange.in(range, file.size()));
    Headers headers =
        Headers.NONE
            .plus("Content-Type", Payload.File.ANY_TYPE)
            .plus("Content-Disposition", "attachment")
            .plus("X-Content-Type-Options", "nosniff")
            .plus("Cache-Control", "private, no-store")
            .plus("Accept-Ranges", "bytes")
            .plus("ETag", tag)
            .plus("Repr-Digest", file.hash().asReprDigest())
            .plus(
                asked
                    .map(range -> Headers.NONE.plus("Content-Range", range.asHeader(file.size())))
                    .orElse(Headers.NONE));
    Download download =
        new Download(file.id(), call, offered, call.http().transfer(core.scheduler()));
    if (asked.filter(range -> !range.isSatisfiable()).isPresent()) {
      download.transfer().respond(416, headers);
    } else {
      ByteRange range = asked.orElse(new ByteRange(0, file.size()));
      send(
          download,
          asked.isPresent() ? 206 : 200,
          headers,
          range,
          offered && range.length() == file.size() && call.http().method().equals("GET"));
    }
  }

  public void remove(ApiCall call) {
    User user = call.user();
    boolean authorised =
        idIn(call)
            .flatMap(vault::find)
            .flatMap(file -> core.site().user(file.owner()))
            .filter(owner -> owner.id().equals(user.id()) || user.mayRelease(owner))
            .isPresent();
    if (!authorised) {
      require(call);
      throw HttpRefusal.of(Refusal.NOT_PERMITTED);
    }
    UUID id = idIn(call).orElseThrow();
    core.journalSoon(
        new JournalEntry(
            core.now(), user.id(), JournalEntry.Action.FILE_REMOVED, id.toString(), ""));
    recipients.removed(id, user.id());
    vault.remove(id);
    core.onceStored(() -> call.http().transfer(core.scheduler()).respond(204, Headers.NONE));
  }

  public Vault vault() {
    return vault;
  }

  FileSource elsewhere() {
    return elsewhere;
  }

  public FileUrls urls() {
    return urls;
  }

  Transmissions transmissions() {
    return transmissions;
  }

  private void send(
      Download download, int status, Headers headers, ByteRange range, boolean isAll) {
    DiskFile body = vault.open(download.file());
    LongConsumer leaving =
        bytes -> {
          if (download.offered()) {
            recipients.fetching(download.file(), download.user(), bytes);
          }
        };
    downloads.add(download);
    download
        .transfer()
        .sendFile(status, headers, body, range.from(), range.length(), leaving)
        .whenComplete(
            (whole, failure) -> {
              downloads.remove(download);
              if (Boolean.TRUE.equals(whole) && isAll) {
                recipients.sentWhole(download.file(), download.user());
              }
              body.close();
            });
  }

  private FileStore.StoredFile require(ApiCall call) {
    return idIn(call)
        .flatMap(id -> reach(call.user(), id))
        .orElseThrow(
            () ->
                new HttpRefusal(
                    404, "unknown_file", "this user has no such file, or it has expired"));
  }

  private static Optional<UUID> idIn(ApiCall call) {
    return FileUrls.fileIn(FileUrls.PATH + '/' + call.arguments().get(0));
  }
}
