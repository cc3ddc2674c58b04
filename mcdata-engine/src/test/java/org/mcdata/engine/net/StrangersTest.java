package org.mcdata.engine.net;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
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
    List<EmbeddedChannel> channels =
        Stream.generate(this::admitted).limit(Strangers.MAX_CONNECTIONS + 1).toList();

    assertThat(channels).filteredOn(channel -> !channel.isOpen()).containsExactly(channels.get(0));
  }

  @Test
  void whenTheyHaveSentTooMuchBetweenThemTheLargestSenderGoes() {
    EmbeddedChannel small = admitted();
    EmbeddedChannel large = admitted();
    EmbeddedChannel proven = admitted();
    send(proven, Strangers.MAX_BYTES);
    strangers.forget(proven);
    send(proven, 1);
    send(large, Strangers.MAX_BYTES - 1);
    send(small, 1);
    assertThat(large.isOpen()).isTrue();

    send(small, 1);

    assertThat(List.of(small.isOpen(), large.isOpen(), proven.isOpen()))
        .containsExactly(true, false, true);
  }

  private static void send(EmbeddedChannel channel, int bytes) {
    channel.writeInbound(Unpooled.wrappedBuffer(new byte[bytes]));
  }

  private EmbeddedChannel admitted() {
    EmbeddedChannel channel = new EmbeddedChannel();
    strangers.admit(channel);
    return channel;
  }
}
