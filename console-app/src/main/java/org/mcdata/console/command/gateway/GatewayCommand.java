package org.mcdata.console.command.gateway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Addressee;
import org.mcdata.console.command.client.Directory;
import org.mcdata.console.command.client.Refusals;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.gateway.Attachment;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.DataHost;
import org.mcdata.engine.client.IpLinks;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Target;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata gateway}: joins equipment to an IP link. */
@Command(
    name = "gateway",
    customSynopsis = {
      "mcdata gateway --server URL --user NAME --tun DEVICE [--to NAME] [OPTIONS]",
      "       mcdata gateway --server URL --user NAME --udp PORT [--to NAME] [OPTIONS]"
    },
    description = {
      "Carries the IP traffic of equipment that knows nothing of MCData.",
      "With --to it opens a link, and again if that is lost, but not after a release. In any case it takes a link that another gateway or a dispatcher asks for. It has one at a time.",
      ""
    },
    footer = SignInOptions.PASSWORD_HELP)
public final class GatewayCommand implements Runnable {
  private final Terminal terminal;
  private final Directory directory = new Directory();

  @Mixin private SignInOptions signIn = new SignInOptions();
  @Mixin private AttachmentOptions attachment = new AttachmentOptions();
  @ArgGroup private @Nullable Addressee addressee;

  @Option(
      names = "--join",
      paramLabel = "GROUP",
      description =
          "Affiliates to this group, and so is invited when its link starts. May be repeated.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description =
          "Takes links only from these users or aliases (default: whoever the server allows). May be repeated.")
  private List<String> welcome = new ArrayList<>();

  @Option(
      names = "--bar",
      paramLabel = "NAME",
      description = "Takes no link from this user or alias. May be repeated.")
  private List<String> barred = new ArrayList<>();

  @Option(names = "--json", description = "Prints one JSON object for each change of the link.")
  private boolean json;

  public GatewayCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    try (Attachment equipment = attachment.open()) {
      GatewayWatch watch = new GatewayWatch(terminal, directory, json);
      Host host = new Host(equipment);
      ClientSettings settings =
          signIn
              .visitorSettings()
              .withClientId(signIn.clientId("gateway " + equipment.describe()))
              .withDataHost(host);
      StopSignal.await().thenRun(() -> watch.ended().complete(null));
      try (McDataClient client = McDataClient.connect(settings, watch)) {
        CompletableFuture.anyOf(directory.signedIn(), watch.ended()).join();
        if (!watch.ended().isDone()) {
          host.origins = new Origins(idsOf(welcome), idsOf(barred));
          serve(client, equipment, watch);
        }
      }
    }
  }

  private void serve(McDataClient client, Attachment equipment, GatewayWatch watch) {
    IpLinks links = client.ipLinks();
    Optional<Target> to = Optional.ofNullable(addressee).map(whom -> whom.in(directory));
    for (String name : groups) {
      McDataId group = directory.group(name).id();
      if (!client.affiliate(group).join().contains(group)) {
        throw Refusals.noAffiliation(group);
      }
    }
    Thread pump =
        new Thread(
            () -> {
              try {
                equipment.pumpInto(links);
              } catch (Problem broken) {
                watch.ended().completeExceptionally(broken);
              }
            },
            "gateway");
    pump.setDaemon(true);
    pump.start();
    terminal.remark("ready on " + equipment.describe());
    watch.follow(client, to);
    watch.ended().join();
    links.close();
    terminal.remark("Packets dropped: " + links.dropped() + ".");
  }

  private Set<McDataId> idsOf(List<String> names) {
    return names.stream().map(name -> directory.target(name).id()).collect(Collectors.toSet());
  }

  private record Origins(Set<McDataId> welcome, Set<McDataId> barred) {}

  /** It admits nobody until the names are known. */
  private static final class Host implements DataHost {
    private final Attachment equipment;
    private volatile @Nullable Origins origins;

    Host(Attachment equipment) {
      this.equipment = equipment;
    }

    @Override
    public void received(Bytes packet) {
      equipment.write(packet);
    }

    @Override
    public boolean admits(McDataId from, @Nullable McDataId alias) {
      Origins known = origins;
      List<McDataId> names = Stream.concat(Stream.of(from), Stream.ofNullable(alias)).toList();
      return known != null
          && Collections.disjoint(names, known.barred())
          && (known.welcome().isEmpty() || !Collections.disjoint(names, known.welcome()));
    }
  }
}
