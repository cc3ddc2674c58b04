package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.toUser;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.sun.management.UnixOperatingSystemMXBean;
import io.netty.buffer.ByteBufAllocator;
import io.netty.util.ResourceLeakDetector;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.TestSite;
import org.slf4j.LoggerFactory;

/**
 * Sockets and buffers. Dialogs and timers are counted in {@code ConferenceTest}, with a hand-moved
 * clock.
 */
class LeakTest extends LoopbackTest {
  private static final String CANARY = "left on purpose";

  private final ResourceLeakDetector.Level usual = ResourceLeakDetector.getLevel();
  private final ListAppender<ILoggingEvent> leaks = new ListAppender<>();
  private final ch.qos.logback.classic.Logger log =
      (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(ResourceLeakDetector.class);

  @AfterEach
  void stopWatching() {
    ResourceLeakDetector.setLevel(usual);
    log.detachAppender(leaks);
    log.setAdditive(true);
  }

  @Test
  void aThousandSessionsLeaveNoSocketOrBuffer() {
    start(new TestSite());
    Crew control = console("control");
    List<Crew> crews = Stream.of("engine", "ladder", "medic", "patrol").map(this::crew).toList();
    leaks.list = new CopyOnWriteArrayList<>();
    leaks.start();
    log.addAppender(leaks);
    log.setAdditive(false);
    ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.PARANOID);
    long before = openFiles();

    for (int i = 0; i < 1_000; i++) {
      runOne(crews.get(i % crews.size()), control, i);
    }

    awaitIdleServer();
    eventually(() -> assertThat(openFiles()).isLessThanOrEqualTo(before + 2));
    ByteBufAllocator.DEFAULT.buffer().touch(CANARY);
    eventually(
        () -> {
          System.gc();
          ByteBufAllocator.DEFAULT.buffer().release();
          assertThat(leaks.list).isNotEmpty();
        });
    assertThat(leaks.list)
        .map(ILoggingEvent::getFormattedMessage)
        .allMatch(report -> report.contains(CANARY));
  }

  private void runOne(Crew crew, Crew control, int number) {
    Target to = toUser("control");
    List.of(crew, control).forEach(party -> party.sessions.clear());
    assertThat(crew.client.sessions().open(to, Urgency.NORMAL, false).join()).isEqualTo(ACCEPTED);
    DataSession joined = soon(control, DataSession.State.OPEN);
    crew.say(to, "x").join();
    switch (number % 5) {
      case 0 -> crew.client.sessions().leave(to);
      case 1 -> control.client.sessions().leave(joined.with());
      case 2 ->
          control.client.communications().actWithin(joined.id(), ReleaseAction.release("done"));
      case 3 ->
          crew.client
              .communications()
              .actWithin(soon(crew, DataSession.State.OPEN).id(), ReleaseAction.release("done"));
      default -> {
        control
            .client
            .communications()
            .actWithin(joined.id(), ReleaseAction.warn("capacity", true))
            .join();
        crew.client.communications().askExtension(soon(crew, DataSession.State.OPEN).id()).join();
        control.client.communications().actWithin(joined.id(), ReleaseAction.answer(0, false));
      }
    }
    List.of(crew, control).forEach(party -> soon(party, DataSession.State.ENDED));
  }

  private static DataSession soon(Crew crew, DataSession.State state) {
    Supplier<Optional<DataSession>> found =
        () -> crew.sessions.stream().filter(session -> session.state() == state).findFirst();
    return found
        .get()
        .orElseGet(
            () ->
                Awaitility.await()
                    .atMost(Duration.ofSeconds(60))
                    .pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(1))
                    .until(found::get, Optional::isPresent)
                    .orElseThrow());
  }

  /** 0 where the system does not say. */
  private static long openFiles() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
        ? unix.getOpenFileDescriptorCount()
        : 0;
  }
}
