package org.mcdata.engine.server.admin;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.site.UserProfiles;

/** Takes changes of the site one at a time: checks each aside, stores it, and puts it in force. */
public final class SiteKeeper implements DeviceListener {
  private static final int MAX_WAITING = 1_000;

  private final Core core;
  private final SiteStore store;
  private final Credentials credentials;
  private final Disk aside;
  private final Set<McDataId> choosing = new HashSet<>();
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
  private SiteState state;

  public SiteKeeper(
      Core core, SiteState state, SiteStore store, Credentials credentials, Disk aside) {
    this.core = core;
    this.state = state;
    this.store = store;
    this.credentials = credentials;
    this.aside = aside;
  }

  /** A radio's way of choosing (TS 24.282 7.3.4). A place that has no profile is passed over. */
  @Override
  public void selectedProfile(Device device, int index) {
    UserProfiles profiles = core.site().profilesOf(device.user());
    if (index >= 1
        && index <= profiles.names().size()
        && index - 1 != profiles.chosen()
        && mayChoose(device.user())) {
      choose(device.user(), profiles.names().get(index - 1));
    }
  }

  CompletableFuture<SiteView> view() {
    return aside.run(state::view);
  }

  /** The caller's right is looked at again when their turn has come. */
  CompletableFuture<List<Difference>> apply(ApiCall call, Supplier<SiteChange> change) {
    return inTurn(
        () -> {
          if (call.holder().get().filter(user -> user.may(Permission.CONFIGURE)).isEmpty()) {
            throw new SiteRefusal(
                SiteRefusal.Reason.FORBIDDEN,
                "",
                "",
                "This user may no longer configure the site.");
          }
          return carryOut(call.user(), before -> change.get());
        });
  }

  /** One choice of each user waits at a time, so that nobody can hold up an administrator. */
  boolean mayChoose(User user) {
    return !choosing.contains(user.id()) && choosing.size() < MAX_WAITING;
  }

  CompletableFuture<List<Difference>> choose(User user, String profile) {
    choosing.add(user.id());
    return inTurn(
            () ->
                carryOut(
                    user,
                    before ->
                        new SiteChange(
                            List.of(
                                SiteChange.Edit.put(
                                    before.entryOf(user).with("profile", new Value.Text(profile)))),
                            false,
                            "chosen by the user")))
        .whenComplete((done, failure) -> choosing.remove(user.id()));
  }

  private <T> CompletableFuture<T> inTurn(Supplier<CompletableFuture<T>> work) {
    CompletableFuture<T> result = last.thenCompose(free -> work.get());
    last = result.handle((value, failure) -> true);
    return result;
  }

  private CompletableFuture<List<Difference>> carryOut(
      User by, Function<SiteState, SiteChange> wanted) {
    SiteState before = state;
    return aside
        .run(() -> wanted.apply(before))
        .thenCompose(
            change ->
                aside
                    .run(() -> before.plan(change))
                    .thenCompose(
                        step ->
                            change.dryRun() || step.changed().isEmpty()
                                ? CompletableFuture.completedFuture(step.differences())
                                : store(step, by, change.reason())));
  }

  private CompletableFuture<List<Difference>> store(SiteState.Step step, User by, String reason) {
    CompletableFuture<List<Difference>> inForce = new CompletableFuture<>();
    Instant now = core.now();
    core.commits()
        .write(
            () -> step.store(store, core.journal(), now, by.id(), reason),
            () -> {
              state = step.after();
              credentials.use(state.verifiers());
              core.live().replace(state.site());
              inForce.complete(step.differences());
            });
    return inForce;
  }
}
