package org.mcdata.console.trust;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.CertificateInfo;

/** What the workspace says of the server on this PC: who can reach it, and what to tell them. */
public final class HostedServer {
  /**
   * How another PC joins.
   *
   * @param addresses empty if none can
   * @param certificate empty in clear text
   */
  public record Invitation(List<URI> addresses, Optional<CertificateInfo> certificate) {}

  private final Frame frame;
  private final Supplier<Invitation> current;
  private final Supplier<Optional<Runnable>> switching;

  /**
   * Adds itself to the frame.
   *
   * @param current may block
   * @param switching restarts the server with the other choice of who may join, if this user can
   */
  public HostedServer(
      Frame frame, Supplier<Invitation> current, Supplier<Optional<Runnable>> switching) {
    this.frame = frame;
    this.current = current;
    this.switching = switching;
    frame.addActions(List.of(Connections.action(this::open)));
    Label status = Nodes.label("", "status-item", "status-hosting");
    status.setOnMouseClicked(click -> open());
    frame.addStatus(status);
    look(
        invitation -> {
          List<URI> addresses = invitation.addresses();
          status.setText(
              addresses.isEmpty()
                  ? Words.of("status.hostingAlone")
                  : Words.of("status.hosting", addresses.get(0)));
          if (!addresses.isEmpty() && invitation.certificate().isEmpty()) {
            frame.addStatus(Connections.clearText());
          }
        });
  }

  public void open() {
    look(invitation -> frame.sheets().open(Words.of("hosting.title"), content(invitation)));
  }

  private void look(Consumer<Invitation> next) {
    Background.supply(current)
        .whenCompleteAsync(
            (invitation, failure) -> {
              if (failure != null) {
                frame.tell(Words.explain(failure));
              } else if (Sheets.shows(frame)) {
                next.accept(invitation);
              }
            },
            Platform::runLater);
  }

  private Node content(Invitation invitation) {
    boolean shared = !invitation.addresses().isEmpty();
    VBox content =
        Nodes.column(
            "question", Nodes.paragraph(Words.of(shared ? "hosting.join" : "hosting.alone")));
    List<Action> actions =
        new ArrayList<>(List.of(Action.of("goBack", "Alt+N", frame.sheets()::close)));
    if (shared) {
      String addresses =
          invitation.addresses().stream().map(URI::toString).collect(Collectors.joining("\n"));
      content.getChildren().add(Nodes.paragraph(addresses, "fingerprint"));
      content
          .getChildren()
          .add(
              Nodes.paragraph(
                  Words.of(
                      invitation.certificate().isPresent() ? "hosting.readOut" : "trust.clear")));
      invitation.certificate().map(CertificateCard::of).ifPresent(content.getChildren()::add);
      String fingerprint =
          invitation.certificate().map(info -> "\n" + info.fingerprint()).orElse("");
      actions.add(Action.of("copyInvitation", "Alt+C", () -> copy(addresses + fingerprint)));
    }
    switching
        .get()
        .ifPresentOrElse(
            restart -> actions.add(switchAction(shared ? "stopSharing" : "share", restart)),
            () -> content.getChildren().add(Nodes.paragraph(Words.of("hosting.fixed"), "muted")));
    content
        .getChildren()
        .add(Nodes.row("buttons", actions.stream().map(Action::button).toArray(Node[]::new)));
    return Nodes.withKeys(content, actions.toArray(Action[]::new));
  }

  private Action switchAction(String id, Runnable restart) {
    return Action.of(
        id,
        "Alt+O",
        () ->
            frame
                .sheets()
                .confirm(
                    Words.of("action." + id), Words.of("hosting." + id), "restartServer", restart));
  }

  private void copy(String text) {
    ClipboardContent content = new ClipboardContent();
    content.putString(text);
    Clipboard.getSystemClipboard().setContent(content);
    frame.tell(Words.of("hosting.copied"));
  }
}
