package org.mcdata.console.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.FieldSettings;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.StoredMessage;

/** A session on a real store and a scripted client. The test's thread plays the screen's. */
public final class Desk implements AutoCloseable {
  public static final Instant NOW = Instant.parse("2030-03-01T14:02:00Z");
  public static final McDataId CONTROL = id("control");
  public static final McDataId ENGINE = id("engine12");
  public static final McDataId LADDER = id("ladder4");
  public static final McDataId MEDIC = id("medic7");
  public static final Target.ToGroup OPERATIONS = new Target.ToGroup(id("operations"));
  public static final Target.ToGroup RAIL = new Target.ToGroup(id("rail"));
  public static final Link DOWN = new Link.Down(Link.Cause.UNREACHABLE, "No answer.", NOW);

  private final Path folder;
  private final Queue<Runnable> screen = new ConcurrentLinkedQueue<>();
  public ConsoleStore store;
  public ScriptedClient client;
  public ClientListener server;
  public Session session;

  public Desk(Path folder) {
    this.folder = folder;
    start("right");
  }

  /** Signs in to a control room, affiliated to Operations (1,000 bytes) and Rail North (20). */
  public Desk signedIn() {
    return signedIn(Set.of(Permission.values()));
  }

  public Desk signedIn(Set<Permission> permissions) {
    List<Profile.Contact> users =
        List.of(
            contact(CONTROL, "Control 1"),
            contact(ENGINE, "Engine 12"),
            contact(LADDER, "Ladder 4"),
            contact(MEDIC, "Médic 7"));
    server.profileChanged(
        new Profile(
            users.get(0),
            permissions,
            5,
            60,
            Duration.ofMinutes(1),
            List.of(group(RAIL, "Rail North", 20), group(OPERATIONS, "Operations", 1000)),
            users,
            null,
            false,
            Profile.Media.USUAL,
            List.of(),
            "Standard",
            "",
            FieldSettings.USUAL));
    server.affiliationsChanged(Set.of(OPERATIONS.id(), RAIL.id()));
    server.linkChanged(new Link.Up(CONTROL, true));
    until(() -> session.admitted().isDone());
    return this;
  }

  /** Starts again with the link down. */
  public void restart(String password) {
    until(() -> store.account().verifier().isPresent());
    close();
    screen.clear();
    start(password);
  }

  /** Pulls the database from under the store, and leaves its file damaged. */
  public void breakDisk() {
    until(() -> store.account().verifier().isPresent());
    try (Connection other =
            DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("console"));
        Statement statement = other.createStatement()) {
      statement.execute("SHUTDOWN");
      Files.writeString(folder.resolve("console.mv.db"), "damaged".repeat(10_000));
    } catch (SQLException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  public void receive(McDataId from, Target to, String text) {
    server.messageReceived(
        new ReceivedSds(
            from,
            Sds.of(to, NOW, List.of(new Payload.Text(text))).asking(DispositionRequest.READ)));
  }

  public void report(Sds sds, McDataId recipient, Disposition disposition) {
    server.reportsReceived(
        List.of(new Report(CONTROL, sds.messageId(), recipient, disposition, NOW)));
  }

  public StoredMessage last(Target target) {
    return session.state().conversation(target).last();
  }

  public void until(Callable<Boolean> condition) {
    eventually(() -> assertThat(condition.call()).isTrue());
  }

  public void eventually(org.awaitility.core.ThrowingRunnable assertion) {
    await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () -> {
              for (Runnable next = screen.poll(); next != null; next = screen.poll()) {
                next.run();
              }
              assertion.run();
            });
  }

  @Override
  public void close() {
    session.close();
  }

  private void start(String password) {
    store = ConsoleStore.open(folder);
    client = new ScriptedClient();
    Login login = new Login("test", URI.create("http://127.0.0.1"), null, "control", password);
    session =
        Session.open(
            store,
            login,
            (settings, listener) -> {
              server = listener;
              return client;
            },
            screen::add,
            InstantSource.fixed(NOW));
  }

  private static Profile.GroupView group(Target group, String name, int maxBytes) {
    return new Profile.GroupView(
        group.id(),
        group.id().name(),
        name,
        List.of(CONTROL, MEDIC, ENGINE, LADDER),
        false,
        true,
        maxBytes,
        Duration.ofMinutes(1),
        1 << 20,
        false,
        List.of(),
        false,
        null);
  }

  private static Profile.Contact contact(McDataId id, String name) {
    return new Profile.Contact(id, id.name(), name, Role.FIELD);
  }

  private static McDataId id(String name) {
    return McDataId.of(name, "fire.test");
  }
}
