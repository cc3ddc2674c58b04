package org.mcdata.engine.net;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.channel.Channel;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StrangersTest {
  private final ManualScheduler clock = new ManualScheduler();
  private final Strangers strangers = new Strangers(clock);

  @Test
  void aConnectionThatProvesNothingIsClosedInTime() {
    Channel silent = admitted();
    Channel proven = admitted();
    strangers.forget(proven);

    clock.advance(Strangers.MAX_STAY);

    assertThat(List.of(silent.isOpen(), proven.isOpen())).containsExactly(false, true);
  }

  @Test
  void pastTheLimitTheOldestMakesWayForTheNewest() {
    List<Channel> channels =
        Stream.generate(this::admitted).limit(Strangers.MAX_CONNECTIONS + 1).toList();

    assertThat(channels).filteredOn(channel -> !channel.isOpen()).containsExactly(channels.get(0));
  }

  private Channel admitted() {
    Channel channel = new EmbeddedChannel();
    strangers.admit(channel);
    return channel;
  }
}
