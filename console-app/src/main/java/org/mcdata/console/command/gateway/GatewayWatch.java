package org.mcdata.console.command.gateway;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.mcdata.console.command.client.Directory;
import org.mcdata.console.command.client.ExtensionAsker;
import org.mcdata.console.command.client.Refusals;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.gateway.Redialler;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.IpLink;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.Json;

/** Says what becomes of a gateway's link, and has it opened again or extended. */
final class GatewayWatch implements ClientListener {
  private final Terminal terminal;
  private final Directory directory;
  private final boolean json;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile Consumer<IpLink> changes = link -> {};
  private volatile Consumer<ReleaseNotice> notices = notice -> {};

  private record Line(String type, McDataId with, String state, String reason) {}

  GatewayWatch(Terminal terminal, Directory directory, boolean json) {
    this.terminal = terminal;
    this.directory = directory;
    this.json = json;
  }

  /** Fails if it cannot go on. */
  CompletableFuture<Void> ended() {
    return ended;
  }

  void follow(McDataClient client, Optional<Target> target) {
    notices = new ExtensionAsker(terminal, client.communications())::hear;
    target.ifPresent(
        to -> {
          Redialler redialler =
              new Redialler(
                  client.ipLinks(),
                  to,
                  reason ->
                      terminal.remark(
                          "No link to " + to.id().name() + " yet: " + explain(reason) + "."));
          changes = redialler::changed;
          redialler.dial();
        });
  }

  @Override
  public void ipLinkChanged(IpLink link) {
    changes.accept(link);
    String state = link.state().name().toLowerCase(Locale.ROOT);
    terminal.confirm(
        json
            ? Json.write(new Line("link", link.with().id(), state, link.reason()))
            : Terminal.printable(
                "The link with "
                    + link.with().id().name()
                    + " is "
                    + state
                    + Refusals.aside(link.reason())
                    + "."));
  }

  @Override
  public void releaseNoticed(ReleaseNotice notice) {
    notices.accept(notice);
  }

  @Override
  public void profileChanged(Profile profile) {
    directory.profileChanged(profile);
  }

  @Override
  public void linkChanged(Link link) {
    boolean wasDown = directory.link() instanceof Link.Down;
    directory.linkChanged(link);
    if (link instanceof Link.Rejected rejected) {
      ended.completeExceptionally(new Problem(rejected.detail()));
    } else if (link instanceof Link.Down down && !wasDown && !ended.isDone()) {
      terminal.remark("The server is being tried again. " + down.detail());
    }
  }

  private static String explain(Refusal reason) {
    return switch (reason) {
      case NO_GATEWAY, UNREACHABLE -> "no gateway of theirs is signed in";
      case GATEWAY_BUSY -> "one of the gateways has a link already";
      case NO_CALLED_PARTY -> "nobody holds that alias";
      case NOBODY_AFFILIATED -> "nobody else is affiliated to the group";
      case LINK_BARRED -> "they bar links from this user";
      case LINK_LIMIT -> "one end has used its volume or time for today";
      case NO_CAPACITY -> "the server has no capacity for it";
      case RELEASED -> "a dispatcher has released it";
      default -> "the server says '" + reason.text() + "': ask the administrator";
    };
  }
}
