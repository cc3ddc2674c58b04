package org.mcdata.console.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.IpLink;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

class RediallerTest {
  private static final Target HOSPITAL = new Target.ToUser(McDataId.of("hospital", "fire.test"));

  private final List<Runnable> due = new ArrayList<>();
  private int calls;
  private final Redialler redialler =
      new Redialler(
          () -> {
            calls++;
            return CompletableFuture.completedFuture(new Outcome.Accepted());
          },
          due::add,
          reason -> {});

  @Test
  void aLostLinkIsOpenedAgain() {
    redialler.dial();
    tell(true, IpLink.State.UP);
    tell(true, IpLink.State.DOWN);

    assertThat(calls).isEqualTo(2);
  }

  @Test
  void onlyADispatchersStartLiftsARelease() {
    tell(true, IpLink.State.RELEASED);
    tell(false, IpLink.State.UP);
    tell(false, IpLink.State.DOWN);
    assertThat(calls).isZero();

    tell(true, IpLink.State.UP);
    tell(true, IpLink.State.DOWN);
    assertThat(calls).isOne();
  }

  private void tell(boolean own, IpLink.State state) {
    redialler.changed(new IpLink(UUID.randomUUID(), HOSPITAL, own, state, ""));
    due.remove(0).run();
  }
}
