package org.mcdata.engine.client;

import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.access.Account;
import org.mcdata.engine.client.access.Servers;
import org.mcdata.engine.client.offnetwork.HeardAlarms;
import org.mcdata.engine.client.provider.ProviderGrant;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.tls.Trust;

/** How a client reaches its server, and what it does there. Each {@code with} gives a copy. */
public final class ClientSettings {
  /**
   * The transport of SIP. On UDP, requests over 1,300 octets still use TCP where they can. A server
   * whose address is https is always reached by TLS.
   */
  public enum Transport {
    TCP,
    UDP
  }

  public static final int MAX_SERVERS = 8;

  private final List<URI> servers;
  private String user;
  private final String password;
  private @Nullable InetSocketAddress sip;
  private Transport transport = Transport.TCP;
  private UUID clientId = UUID.randomUUID();
  private Predicate<McDataId> joins = group -> true;
  private Trust trust = Trust.SYSTEM;
  private @Nullable ProviderGrant provider;
  private @Nullable DataHost dataHost;
  private boolean events;
  private boolean receives = true;
  private boolean directory = true;
  private boolean batches;
  private boolean preEstablishes;
  private boolean inEmergency;
  private List<Alarm> alarms = List.of();
  private HeardAlarms.Kept offNetworkAlarms = new HeardAlarms.Kept(null, List.of());
  private List<GroupState> groupStates = List.of();
  private Duration keepAlive = Duration.ofSeconds(30);
  private Map<ApplicationId, Consumer<ReceivedSds>> applications = Map.of();

  private ClientSettings(List<URI> servers, String user, String password) {
    this.servers = servers;
    this.user = user;
    this.password = password;
  }

  /**
   * A client that receives, and affiliates to all the groups of its profile.
   *
   * @param server the server's HTTP address, from which the client learns the rest
   * @param user the name to sign in with; {@code name@domain} for a server that does not tell its
   *     domain
   */
  public static ClientSettings of(URI server, String user, String password) {
    return of(List.of(server), user, password);
  }

  /** For the servers of one site. The client finds the leader, and follows a take-over. */
  public static ClientSettings of(List<URI> servers, String user, String password) {
    if (servers.isEmpty() || servers.size() > MAX_SERVERS) {
      throw new Problem(
          "A site has 1 to " + MAX_SERVERS + " addresses: give no more, and no fewer.");
    }
    for (URI server : servers) {
      String scheme = String.valueOf(server.getScheme());
      if (!scheme.matches("(?i)https?") || server.getHost() == null) {
        throw new Problem(
            "'" + server + "' is not a server address: give one like https://host:8080.");
      } else if (!scheme.equalsIgnoreCase(servers.get(0).getScheme())) {
        throw new Problem(
            "Some of the addresses use TLS and some do not: begin them all with https://.");
      }
    }
    return new ClientSettings(servers.stream().distinct().toList(), user, password);
  }

  /** Signs in as that user, in place of the name and the password. SIP then uses a connection. */
  public ClientSettings withProvider(ProviderSignIn signIn) {
    return with(
        copy -> {
          copy.user = signIn.user();
          copy.provider = signIn.grant();
        });
  }

  /** Where SIP goes, for a server that does not tell. The address may be unresolved. */
  public ClientSettings withSip(InetSocketAddress address) {
    return with(copy -> copy.sip = address);
  }

  /** Which certificates an https server may present, on every connection to it. */
  public ClientSettings withTrust(Trust chosen) {
    return with(copy -> copy.trust = chosen);
  }

  public ClientSettings withTransport(Transport chosen) {
    return with(copy -> copy.transport = chosen);
  }

  /** Keep the ID across restarts, so that the server sees the same device. Random by default. */
  public ClientSettings withClientId(UUID id) {
    return with(copy -> copy.clientId = id);
  }

  /** Which of the profile's groups to affiliate to on signing in. Implicit ones always are. */
  public ClientSettings withGroups(Predicate<McDataId> chosen) {
    return with(copy -> copy.joins = chosen);
  }

  /** Follows the server's events, as a console does: presence, alarms and groups' states. */
  public ClientSettings withEvents() {
    return with(copy -> copy.events = true);
  }

  /** Takes nothing from the user's queue, which stays for their other devices. */
  public ClientSettings withoutReceiving() {
    return with(copy -> copy.receives = false);
  }

  /**
   * For a radio of a large site: its profile lists no other users and no members of groups, so that
   * signing in costs the same however many there are. {@link #withEvents} overrides it.
   */
  public ClientSettings withoutDirectory() {
    return with(copy -> copy.directory = false);
  }

  /**
   * For a program that syncs what it receives: a burst comes to {@link
   * ClientListener#messagesReceived} in batches, for which an ordinary message may wait 100 ms.
   */
  public ClientSettings withBatches() {
    return with(copy -> copy.batches = true);
  }

  /** Keeps a session ready (TS 24.282 18.3), so that sessions and large messages start sooner. */
  public ClientSettings withPreEstablishedSession() {
    return with(copy -> copy.preEstablishes = true);
  }

  /** How often the link is probed, and how long a probe may go unanswered. 30 s by default. */
  public ClientSettings withKeepAlive(Duration interval) {
    return with(copy -> copy.keepAlive = interval);
  }

  /** Messages with this ID go to the handler. Those with an ID that has none are dropped. */
  public ClientSettings withApplication(ApplicationId id, Consumer<ReceivedSds> handler) {
    Map<ApplicationId, Consumer<ReceivedSds>> handlers = new HashMap<>(applications);
    handlers.put(id, handler);
    return with(copy -> copy.applications = Map.copyOf(handlers));
  }

  /** Makes it a gateway, which takes IP links. */
  public ClientSettings withDataHost(DataHost host) {
    return with(copy -> copy.dataHost = host);
  }

  /** Starts in the user's own emergency state, as it was when the program last ran. */
  public ClientSettings withOwnEmergency(boolean wasSet) {
    return with(copy -> copy.inEmergency = wasSet);
  }

  /**
   * The alarms that the program last heard of. They matter only if the server holds none itself.
   */
  public ClientSettings withAlarms(List<Alarm> kept) {
    return with(copy -> copy.alarms = List.copyOf(kept));
  }

  /** As {@link #withAlarms}, for the groups' states. */
  public ClientSettings withGroupStates(List<GroupState> kept) {
    return with(copy -> copy.groupStates = List.copyOf(kept));
  }

  /** As {@link ClientListener#offNetworkAlarmsChanged} last gave them to this user. */
  public ClientSettings withOffNetworkAlarms(McDataId self, List<Alarm> kept) {
    return with(copy -> copy.offNetworkAlarms = new HeardAlarms.Kept(self, List.copyOf(kept)));
  }

  HeardAlarms.Kept offNetworkAlarms() {
    return offNetworkAlarms;
  }

  List<GroupState> groupStates() {
    return groupStates;
  }

  boolean inEmergency() {
    return inEmergency;
  }

  List<Alarm> alarms() {
    return alarms;
  }

  Trust trust() {
    return trust;
  }

  /** Each call gives another, which starts at the first address. */
  Servers servers() {
    return new Servers(servers, trust);
  }

  Account account(Servers among) {
    return new Account(
        among,
        sip,
        transport == Transport.UDP && provider == null,
        user,
        password,
        "urn:uuid:" + clientId,
        Stream.of(Service.values()).filter(this::takes).toList(),
        keepAlive,
        trust,
        provider);
  }

  Predicate<McDataId> joins() {
    return joins;
  }

  boolean preEstablishes() {
    return preEstablishes;
  }

  Optional<DataHost> dataHost() {
    return Optional.ofNullable(dataHost);
  }

  boolean events() {
    return events;
  }

  boolean batches() {
    return batches;
  }

  boolean directory() {
    return directory;
  }

  boolean receives() {
    return receives;
  }

  Map<ApplicationId, Consumer<ReceivedSds>> applications() {
    return applications;
  }

  private boolean takes(Service service) {
    return switch (service) {
      case BASE -> true;
      case SDS, FD -> receives;
      case IP -> dataHost != null;
    };
  }

  private ClientSettings with(Consumer<ClientSettings> change) {
    ClientSettings copy = new ClientSettings(servers, user, password);
    copy.sip = sip;
    copy.transport = transport;
    copy.trust = trust;
    copy.provider = provider;
    copy.clientId = clientId;
    copy.joins = joins;
    copy.events = events;
    copy.dataHost = dataHost;
    copy.receives = receives;
    copy.directory = directory;
    copy.batches = batches;
    copy.preEstablishes = preEstablishes;
    copy.inEmergency = inEmergency;
    copy.alarms = alarms;
    copy.offNetworkAlarms = offNetworkAlarms;
    copy.groupStates = groupStates;
    copy.keepAlive = keepAlive;
    copy.applications = applications;
    change.accept(copy);
    return copy;
  }
}
