package org.mcdata.engine.server.emergency;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.emergency.AlarmKeeper;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.wire.Json;

/**
 * The client's real event reader and alarm keeper, on a stream that the simulation moves by hand.
 */
final class SimulatedConsole implements ClientListener {
  final String name;
  final Map<UUID, Alarm> screen = new LinkedHashMap<>();
  List<GroupState> states = List.of();

  private final Room room;
  private final ManualScheduler loop = new ManualScheduler();
  private final EventReader reader =
      new EventReader(
          loop, List.of(new AlarmKeeper(new Callbacks(this, Runnable::run))), failure -> {});
  private Radio device;
  private WebCall stream;
  private WebClient.TextListener socket;

  SimulatedConsole(Room room, String name) {
    this.room = room;
    this.name = name;
  }

  void connect() {
    disconnect();
    device = room.connect(name);
    device.send(device.registration(3600));
    device.authorise(room.tokenOf(name));
    reader.open(
        (path, listener) -> {
          socket = listener;
          stream = room.get(name, path);
          return CompletableFuture.completedFuture(stream::close);
        });
    loop.runDue();
  }

  /** Frames that have not been read are lost. */
  void disconnect() {
    if (stream != null) {
      reader.down();
      device.hangUp();
      stream = null;
    }
  }

  void read(int frames) {
    for (int i = 0; i < frames && stream != null && !stream.frames.isEmpty(); i++) {
      socket.onText(Json.write(stream.frames.remove(0)));
      loop.runDue();
    }
  }

  boolean isConnected() {
    return stream != null;
  }

  @Override
  public void alarmsChanged(List<Alarm> alarms, boolean complete) {
    if (complete) {
      screen.clear();
    }
    alarms.forEach(alarm -> screen.put(alarm.id(), alarm));
  }

  @Override
  public void groupStatesChanged(List<GroupState> now) {
    states = now;
  }
}
