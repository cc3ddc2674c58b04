package org.mcdata.console.app;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

/** A real client that keeps what it receives. */
final class Radio implements ClientListener, AutoCloseable {
  final List<ReceivedSds> received = new CopyOnWriteArrayList<>();
  final List<Report> reports = new CopyOnWriteArrayList<>();
  final List<ReleaseNotice> notices = new CopyOnWriteArrayList<>();
  final McDataClient client;
  volatile Link link;

  Radio(URI server, String user) {
    client =
        McDataClient.connect(
            ClientSettings.of(server, user, user + "-passphrase")
                .withKeepAlive(Duration.ofSeconds(3)),
            this);
    client.ready().orTimeout(30, TimeUnit.SECONDS).join();
  }

  CompletableFuture<Outcome> say(Target to, String text) {
    return client.send(
        client
            .compose(to, List.of(new Payload.Text(text)))
            .asking(DispositionRequest.DELIVERY_AND_READ));
  }

  Sds offer(Target to, Path file) {
    return client.compose(to, List.of(FileTransfers.describe(file)));
  }

  List<ReleaseNotice.Kind> noticed() {
    return notices.stream().map(ReleaseNotice::kind).toList();
  }

  @Override
  public void linkChanged(Link now) {
    link = now;
  }

  @Override
  public void releaseNoticed(ReleaseNotice notice) {
    notices.add(notice);
  }

  List<String> texts() {
    return received.stream().map(message -> message.sds().text()).toList();
  }

  @Override
  public void messageReceived(ReceivedSds message) {
    received.add(message);
  }

  @Override
  public void reportsReceived(List<Report> more) {
    reports.addAll(more);
  }

  @Override
  public void close() {
    client.close();
  }
}
