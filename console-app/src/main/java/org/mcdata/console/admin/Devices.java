package org.mcdata.console.admin;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.model.admin.DeviceAction;
import org.mcdata.engine.model.admin.KnownDevice;

/** The devices that the server knows, by user. One that signs in or out keeps its place. */
final class Devices {
  /** A device with what it is sorted by and searched in. */
  record Row(KnownDevice device, String order, String folded) {
    boolean isSame(Row other) {
      return device.user().id().equals(other.device.user().id())
          && device.clientId().equals(other.device.clientId());
    }
  }

  private final Administration server;
  private final Executor screen;
  private final Fetched<List<Row>> known;
  private final StringProperty query = new SimpleStringProperty("");
  private final ObservableValue<List<Row>> shown;

  Devices(Administration server, Executor screen) {
    this.server = server;
    this.screen = screen;
    known =
        new Fetched<>(
            () -> server.devices().thenApplyAsync(Devices::sorted, Background.THREADS), screen);
    shown =
        Bindings.createObjectBinding(
            () -> {
              Predicate<String> wanted = Catalogue.holding(query.get());
              return all().stream().filter(row -> wanted.test(row.folded())).toList();
            },
            known.value(),
            query);
  }

  Fetched<List<Row>> known() {
    return known;
  }

  StringProperty query() {
    return query;
  }

  ObservableValue<List<Row>> shown() {
    return shown;
  }

  String summary() {
    return Words.of(
        "admin.devices.summary",
        all().stream().filter(row -> row.device().isSignedIn()).count(),
        all().stream().filter(row -> row.device().disabled()).count(),
        all().size());
  }

  /** Gives why it failed, or nothing. */
  CompletableFuture<Optional<String>> act(
      KnownDevice device, DeviceAction.Kind kind, String reason) {
    return server
        .act(DeviceAction.on(device, kind, reason))
        .handleAsync(
            (after, failure) -> {
              known.load();
              return Optional.ofNullable(failure).map(Words::explain);
            },
            screen);
  }

  /** Enough of a client ID to tell a user's devices apart, and to search the journal by. */
  static String tag(String clientId) {
    return clientId.replaceFirst("^(?:urn:uuid:)?(\\p{XDigit}{8})-.*", "$1");
  }

  static String state(KnownDevice device) {
    if (device.disabled()) {
      return Words.of("admin.device.disabled");
    }
    return Words.of(
        !device.isSignedIn()
            ? "admin.device.out"
            : device.answers() ? "admin.device.in" : "admin.device.silent");
  }

  private List<Row> all() {
    return requireNonNullElse(known.value().get(), List.of());
  }

  private static List<Row> sorted(List<KnownDevice> devices) {
    return devices.stream()
        .map(
            device ->
                new Row(
                    device,
                    Words.sortKey(device.user().name()) + ' ' + device.clientId(),
                    Words.fold(
                        String.join(
                            " ",
                            device.user().name(),
                            device.user().id().name(),
                            state(device),
                            device.address(),
                            device.transport(),
                            device.clientId()))))
        .sorted(Comparator.comparing(Row::order))
        .toList();
  }
}
