package org.mcdata.console.session;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.StoredMessage;

/**
 * One console of {@code packaging/src/bench/off-network}, with its real store and client. The main
 * thread plays the screen's. Any check that fails ends it before its next line.
 */
public final class OffNetworkCrew {
  private static final List<String> CREWS = List.of("control", "engine", "medic");
  private static final Target GROUP = new Target.ToGroup(id("operations"));
  private static final int TO_THE_GROUP = 20;
  private static final String FILE = "video.bin";

  private final BlockingQueue<Runnable> screen = new LinkedBlockingQueue<>();
  private final String name;
  private final Path work;
  private final ConsoleStore store;
  private final Session session;

  private OffNetworkCrew(URI server, String name, Path work) {
    this.name = name;
    this.work = work;
    store = ConsoleStore.open(work.resolve(name));
    Login login = new Login("run", server, null, name, System.getenv("MCDATA_PASSWORD"));
    session =
        Session.open(store, login, McDataClient::connect, screen::add, InstantSource.system());
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    OffNetworkCrew crew =
        new OffNetworkCrew(URI.create(arguments[0]), arguments[1], Path.of(arguments[2]));
    crew.loseServer();
    crew.talk();
    crew.comeBack();
  }

  private void loseServer() throws InterruptedException {
    until(() -> session.state().isUp() && store.account().profile().isPresent());
    System.out.println("Signed in");
    until(() -> !session.state().isUp());
    session.offNetwork().enter("air");
    until(() -> session.state().reach().getValue().users().size() == CREWS.size() - 1);
    System.out.println("Off-network");
  }

  private void talk() throws IOException, InterruptedException {
    Stream<Outbox.Letter> direct =
        others()
            .map(other -> new Outbox.Letter(new Target.ToUser(id(other)), name + " to " + other));
    session
        .outbox()
        .send(
            Stream.concat(groupTexts(name).map(text -> new Outbox.Letter(GROUP, text)), direct)
                .toList(),
            null);
    Path source = work.resolve(FILE);
    if (name.equals("engine")) {
      session
          .files()
          .uploads()
          .send(
              List.of(
                  new Uploads.Parcel(
                      new Outbox.Letter(GROUP, ""),
                      source,
                      FileTransfers.describe(source),
                      false,
                      false)));
      until(
          () -> file().filter(sent -> sent.offered().downloaded() == CREWS.size() - 1).isPresent());
    } else {
      until(() -> file().isPresent());
      long began = System.nanoTime();
      session.files().downloads().accept(file().orElseThrow());
      until(() -> file().orElseThrow().hasFileHere());
      System.out.printf(
          Locale.ROOT, "The file came in %.1f s%n", (double) (System.nanoTime() - began) / 1e9);
      require(
          Files.mismatch(source, session.files().folder().of(file().orElseThrow())) < 0,
          "the file differs");
    }
    until(
        () ->
            shown().size() >= expected().size()
                && store.messages().countWaiting() == 0
                && session.alarms().all().size() == alarms());
    require(
        texts(shown().stream().map(StoredMessage::sds)).equals(expected()), "the history differs");
    System.out.printf(
        "Shown once: %d messages and files, %d alarms. Dropped: %s%n",
        shown().size(), alarms(), session.state().reach().getValue().dropped());
  }

  private void comeBack() throws IOException, InterruptedException {
    until(session.state()::isUp);
    session.offNetwork().leave(true);
    until(() -> store.offNetwork().countOwed() == 0);
    MessageStore served = session.messageStore().client();
    Selection all = Selection.newest(Criteria.ANY, Selection.MAX_PAGE);
    until(() -> served.search(id(name), all).join().objects().size() >= expected().size());
    List<StoredObject> objects = served.search(id(name), all).join().objects();
    require(
        texts(objects.stream().flatMap(object -> object.sds().stream())).equals(expected()),
        "the store differs");
    Path copy = work.resolve(name + ".copy");
    served
        .download(
            objects.stream().filter(object -> object.file().isPresent()).findFirst().orElseThrow(),
            copy)
        .outcome()
        .join();
    require(Files.mismatch(work.resolve(FILE), copy) < 0, "the stored file differs");
    if (name.equals("control")) {
      until(
          () ->
              session.alarms().all().size() == 1
                  && !session.alarms().isOnlyHere(session.alarms().all().get(0)));
    }
    System.out.printf(
        "In the store: the same %d, with the file whole.%s%n",
        objects.size(), name.equals("control") ? " The server has the alarm." : "");
  }

  /** The medic's own alert is no alarm to them. */
  private int alarms() {
    return name.equals("medic") ? 0 : 1;
  }

  private List<String> expected() {
    return Stream.of(
            CREWS.stream().flatMap(OffNetworkCrew::groupTexts),
            others().flatMap(other -> Stream.of(name + " to " + other, other + " to " + name)),
            Stream.of(FILE))
        .flatMap(some -> some)
        .sorted()
        .toList();
  }

  private List<StoredMessage> shown() {
    return Stream.of(StoredMessage.Progress.values())
        .flatMap(progress -> store.messages().at(progress).stream())
        .toList();
  }

  private Optional<StoredMessage> file() {
    return shown().stream().filter(message -> message.file() != null).findFirst();
  }

  private Stream<String> others() {
    return CREWS.stream().filter(other -> !other.equals(name));
  }

  private static Stream<String> groupTexts(String sender) {
    return IntStream.range(0, TO_THE_GROUP).mapToObj(number -> sender + ' ' + number);
  }

  private static List<String> texts(Stream<Sds> messages) {
    return messages
        .map(sds -> sds.file().map(Payload.File::name).orElse(sds.text()))
        .sorted()
        .toList();
  }

  private void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      for (Runnable next = screen.poll(50, TimeUnit.MILLISECONDS);
          next != null;
          next = screen.poll()) {
        next.run();
      }
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  private static McDataId id(String name) {
    return McDataId.of(name, "fire.example");
  }
}
