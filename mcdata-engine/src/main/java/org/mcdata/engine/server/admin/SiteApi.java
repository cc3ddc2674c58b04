package org.mcdata.engine.server.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.Profiles;
import org.mcdata.engine.server.site.Settings;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.api.AdminDocuments;

/** The routes under {@code /api/v1/site}, and a user's choice of profile. */
public final class SiteApi {
  private static final int MAX_CHANGE_BYTES = 32 << 20;
  private static final int MAX_CHANGES_AT_ONCE = 8;
  private static final Duration MAX_UPLOAD_TIME = Duration.ofMinutes(2);

  private final Core core;
  private final SiteKeeper keeper;
  private final Disk aside;

  /** Together they get no more memory than one may have. */
  private final Set<ByteArrayOutputStream> changing = new HashSet<>();

  public SiteApi(Core core, SiteKeeper keeper, Disk aside) {
    this.core = core;
    this.keeper = keeper;
    this.aside = aside;
  }

  public void show(ApiCall call) {
    call.require(Permission.CONFIGURE);
    answer(call, keeper.view());
  }

  public void showProfile(ApiCall call) {
    call.respond(
        call.http().query("directory").equals(Optional.of("false"))
            ? Profiles.withoutDirectory(call.user(), core.site())
            : Profiles.of(call.user(), core.site()));
  }

  public void listSettings(ApiCall call) {
    call.require(Permission.CONFIGURE);
    answer(call, aside.run(() -> new AdminDocuments.Settings(Settings.all())));
  }

  public void change(ApiCall call) {
    call.require(Permission.CONFIGURE);
    if (changing.size() >= MAX_CHANGES_AT_ONCE) {
      throw new HttpRefusal(
          429, "slow_down", MAX_CHANGES_AT_ONCE + " changes of the site are waiting");
    }
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    changing.add(received);
    answer(
        call,
        bodyOf(call.http(), received)
            .thenCompose(
                body -> keeper.apply(call, () -> Json.read(body.toString(UTF_8), SiteChange.class)))
            .whenComplete((done, failure) -> changing.remove(received))
            .thenApply(AdminDocuments.Differences::new));
  }

  public void chooseProfile(ApiCall call) {
    String chosen = call.http().body(AdminDocuments.ProfileChoice.class).chosen();
    if (!keeper.mayChoose(call.user())) {
      throw new HttpRefusal(429, "slow_down", "an earlier choice is still being stored");
    }
    answer(
        call,
        keeper
            .choose(call.user(), chosen)
            .thenApply(
                done ->
                    Profiles.of(
                        call.holder()
                            .get()
                            .orElseThrow(() -> HttpRefusal.of(Refusal.NOT_PERMITTED)),
                        core.site())));
  }

  /**
   * A roster is far larger than other calls may be, so it is read only once its caller is known.
   */
  private CompletableFuture<ByteArrayOutputStream> bodyOf(
      HttpCall http, ByteArrayOutputStream body) {
    HttpRefusal tooLarge =
        new HttpRefusal(
            413, "too_large", "a change has at most " + (MAX_CHANGE_BYTES >> 20) + " MB");
    if (http.header("Content-Length").map(Long::parseLong).orElse(0L) > MAX_CHANGE_BYTES) {
      return CompletableFuture.failedFuture(tooLarge);
    }

    CompletableFuture<Boolean> whole =
        http.transfer(core.scheduler())
            .receive(
                (offset, piece) -> {
                  if (offset + piece.size() > MAX_CHANGE_BYTES) {
                    throw tooLarge;
                  }
                  if (changing.stream().mapToLong(ByteArrayOutputStream::size).sum() + piece.size()
                      > MAX_CHANGE_BYTES) {
                    throw new HttpRefusal(
                        429, "slow_down", "other large changes of the site are waiting");
                  }
                  piece.writeTo(body);
                  return CompletableFuture.completedFuture(true);
                });
    return core.scheduler()
        .completeAfter(MAX_UPLOAD_TIME, whole.copy(), false)
        .thenApply(
            came -> {
              if (!came) {
                throw HttpRefusal.badRequest("the body was cut short");
              }
              return body;
            });
  }

  private static void answer(ApiCall call, CompletableFuture<?> work) {
    work.thenAccept(call::respond)
        .exceptionally(
            failure -> {
              if (failure.getCause() instanceof SiteRefusal refusal) {
                call.http()
                    .respond(
                        refusal.reason().status(),
                        new AdminDocuments.Fault(
                            refusal.reason().name().toLowerCase(Locale.ROOT),
                            String.valueOf(refusal.getMessage()),
                            refusal.entry(),
                            refusal.key()));
              } else {
                HttpRefusal.after(failure).answer(call.http());
              }
              return null;
            });
  }
}
