package org.mcdata.console.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.Problem;

class ListenersTest {
  private final List<String> heard = new ArrayList<>();

  @Test
  void eachFeatureHearsInItsTurn() {
    Listeners.inTurn(
            onSiteChange(() -> heard.add("screen")),
            new ClientListener() {},
            onSiteChange(() -> heard.add("disk")))
        .siteChanged();

    assertThat(heard).containsExactly("screen", "disk");
  }

  @Test
  void aFailureEndsTheCallAndReachesTheClientAsItWasThrown() {
    Problem full = new Problem("The disk is full.");
    ClientListener all =
        Listeners.inTurn(
            onSiteChange(
                () -> {
                  throw full;
                }),
            onSiteChange(() -> heard.add("later")));

    assertThatThrownBy(all::siteChanged).isSameAs(full);
    assertThat(heard).isEmpty();
  }

  private static ClientListener onSiteChange(Runnable action) {
    return new ClientListener() {
      @Override
      public void siteChanged() {
        action.run();
      }
    };
  }
}
