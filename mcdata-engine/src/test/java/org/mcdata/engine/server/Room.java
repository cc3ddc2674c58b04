package org.mcdata.engine.server;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.net.msrp.MsrpPipes;
import org.mcdata.engine.net.sip.SipHandler;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.admin.SiteState;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.api.AdminDocuments;
import org.mcdata.engine.wire.api.TokenGrant;

/** A whole server's rules on one thread, with a hand-moved clock and no sockets. */
public final class Room {
  private final MemoryStorage storage = new MemoryStorage();
  private ManualScheduler clock = new ManualScheduler();
  private StepCommits commits;
  private Features features;
  private MsrpPipes network;
  private TestSite site;
  private int ports = 40_000;
  private long heapBytes = 1L << 30;

  public Room(TestSite site) {
    restart(site);
  }

  public Room() {
    this(new TestSite());
  }

  /** As after a crash: connections, timers and whatever was not synced are gone. */
  public void restart() {
    restart(site);
  }

  public void restartWithHeap(long bytes) {
    heapBytes = bytes;
    restart();
  }

  public void stopAndStart() {
    commits.close();
    restart();
  }

  public String metrics() {
    var body = call(new WebCall("GET", "/metrics")).transfer.download.read(0, 1 << 20);
    clock.runDue();
    return body.join().asUtf8();
  }

  public void restart(TestSite changed) {
    site = changed;
    clock = new ManualScheduler(clock.instant());
    commits = new StepCommits(clock);
    SiteState state =
        SiteSetup.apply(
            storage, site.file(), isEmpty -> new ServerKeys(new byte[32], "key"), clock.instant());
    network = new MsrpPipes(clock);
    ServerAddress address = new ServerAddress(InetAddress.getLoopbackAddress(), 5060, 8080);
    features =
        Features.start(
            state,
            storage,
            clock,
            commits,
            new Machine(
                network.server(),
                new Disk(clock, Runnable::run),
                new Disk(clock, Runnable::run),
                () -> address,
                Optional::empty,
                heapBytes));
    clock.runDue();
  }

  /** Signed in and affiliated, on a connection. */
  public Radio radio(String name, String... groups) {
    Radio radio = connect(name).signIn();
    if (groups.length > 0) {
      radio.affiliate(groups);
    }
    return radio;
  }

  public Radio connect(String name) {
    return new Radio(
        this, name, new InetSocketAddress(InetAddress.getLoopbackAddress(), ++ports), true);
  }

  public Radio overUdp(String name) {
    return new Radio(
        this, name, new InetSocketAddress(InetAddress.getLoopbackAddress(), ++ports), false);
  }

  public void pass(Duration time) {
    clock.advance(time);
  }

  public Instant now() {
    return clock.instant();
  }

  public void stallDisk(boolean stalled) {
    commits.setStalled(stalled);
    clock.runDue();
  }

  public WebCall call(WebCall call) {
    features.http().dispatch(call);
    clock.runDue();
    return call;
  }

  /** All come before the server has finished any. Gives their statuses, with 0 for no answer. */
  public List<Integer> callAtOnce(int count, Supplier<WebCall> call) {
    List<WebCall> calls = Stream.generate(call).limit(count).toList();
    calls.forEach(features.http()::dispatch);
    clock.runDue();
    return calls.stream().map(WebCall::outcome).toList();
  }

  public String tokenOf(String name) {
    return call(WebCall.token(name, TestSite.passwordOf(name))).as(TokenGrant.class).accessToken();
  }

  public WebCall get(String user, String path) {
    return call(new WebCall("GET", path).bearing(tokenOf(user)));
  }

  public WebCall post(String user, String path, Object document) {
    return call(new WebCall("POST", path).bearing(tokenOf(user)).carrying(document));
  }

  /** As the administrator. */
  public WebCall configure(SiteChange.Edit... edits) {
    return configure("admin", Json.write(SiteChange.of(edits)));
  }

  public WebCall configure(String user, String json) {
    WebCall call = post(user, AdminDocuments.CHANGES_PATH, "");
    if (call.status == 0) {
      call.transfer.upload.write(0, Bytes.utf8(json));
      call.transfer.whole.complete(true);
      clock.runDue();
    }
    return call;
  }

  public SiteEntry entry(String name) {
    return get("admin", "/api/v1/site").as(SiteView.class).entries().stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The value is JSON, in which single quotes will do. */
  public WebCall set(String name, String key, String value) {
    return configure(
        SiteChange.Edit.put(
            entry(name).with(key, Json.read(value.replace('\'', '"'), Value.class))));
  }

  public List<String> routes() {
    return features.http().list();
  }

  public List<JournalEntry> journal(JournalEntry.Action action) {
    return storage.journal().after(0, Integer.MAX_VALUE).stream()
        .map(Journal.Line::entry)
        .filter(entry -> entry.action() == action)
        .toList();
  }

  public MemoryStorage storage() {
    return storage;
  }

  /** Calls, MSRP sessions and communications that the server still holds. */
  public int inProgress() {
    return features.inProgress() + network.server().sessionCount();
  }

  public MsrpPipes network() {
    return network;
  }

  public ManualScheduler clock() {
    return clock;
  }

  SipHandler sip() {
    return features.sip();
  }
}
