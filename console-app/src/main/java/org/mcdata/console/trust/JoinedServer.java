package org.mcdata.console.trust;

import java.net.InetSocketAddress;
import java.util.List;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.start.Forms;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.UntrustedCertificate;

/** What the workspace says of the way to a server that it has joined. */
public final class JoinedServer {
  private final Frame frame;
  private final ServerTrust trust;

  private JoinedServer(Frame frame, ServerTrust trust) {
    this.frame = frame;
    this.trust = trust;
  }

  /** {@code sip} is where SIP goes, if that had to be given. */
  public static void addTo(
      Frame frame, LiveState state, ServerTrust trust, @Nullable InetSocketAddress sip) {
    Action show = Connections.action(new JoinedServer(frame, trust)::open);
    frame.addActions(List.of(show));
    frame.addBanner(
        Banners.fault(
            "certificateBanner",
            Icon.UNPROTECTED,
            Words.of("trust.word"),
            trust.offered().map(offered -> Words.of("trust.banner")).orElse(""),
            Nodes.unfocused(show.button())));
    state
        .link()
        .subscribe(
            (before, now) -> {
              if (now instanceof Link.Up && !(before instanceof Link.Up)) {
                trust.withdraw();
              }
            });
    boolean remote =
        !Forms.isThisPc(trust.server().getHost())
            || (sip != null && !Forms.isThisPc(sip.getHostString()));
    if (remote && !Connections.usesTls(trust.server())) {
      frame.addStatus(Connections.clearText());
    }
  }

  private void open() {
    UntrustedCertificate offered = trust.offered().getValue();
    VBox content = offered == null ? description() : question(offered);
    frame.sheets().open(Words.of("trust.title", trust.server()), Nodes.styled(content, "question"));
  }

  private VBox description() {
    if (!Connections.usesTls(trust.server())) {
      return new VBox(Nodes.paragraph(Words.of("trust.clear")));
    }
    return trust
        .pin()
        .map(pin -> new VBox(Nodes.paragraph(Words.of("trust.pinned")), CertificateCard.of(pin)))
        .orElseGet(() -> new VBox(Nodes.paragraph(Words.of("trust.vouched"))));
  }

  private VBox question(UntrustedCertificate offered) {
    Action back = Action.of("goBack", "Alt+N", frame.sheets()::close);
    Action confirm =
        Action.of(
            "trustCertificate",
            "Alt+Y",
            () -> {
              trust.confirm(offered);
              frame.sheets().close();
              frame.tell(Words.of("trust.confirmed"));
            });
    return Nodes.withKeys(
        new VBox(
            CertificateCard.doubting(offered),
            Nodes.row("buttons", Nodes.styled(back.button(), "accent"), confirm.button())),
        back,
        confirm);
  }
}
