package org.mcdata.console.frame;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;

/** The banners that any console can show. None is red or amber: those belong to alarms. */
public final class Banners {
  private Banners() {}

  public static Node training() {
    return Nodes.row(
        "training-banner",
        Nodes.whole(Words.of("training.word"), "banner-word"),
        Nodes.label(Words.of("training.banner")));
  }

  /** Shown while the link is down, or the server has stopped accepting the password. */
  public static Supplier<Node> link(LiveState state, Action signInAgain, Action goOffNetwork) {
    StringProperty text = new SimpleStringProperty("");
    AtomicReference<Instant> since = new AtomicReference<>(Instant.now());
    state
        .link()
        .addListener(
            (property, before, now) -> {
              if (before instanceof Link.Up) {
                since.set(Instant.now());
              }
            });
    Runnable refresh =
        () -> {
          Link link = state.link().getValue();
          // Off-network has a banner of its own.
          text.set(
              state.isOffNetwork() && !(link instanceof Link.Rejected)
                  ? ""
                  : describe(link, requireNonNull(since.get())));
        };
    state.onSituation(refresh);
    refresh.run();
    ObservableValue<Boolean> rejected = state.link().map(link -> link instanceof Link.Rejected);
    return () ->
        fault(
            "linkBanner",
            Icon.LINK_DOWN,
            Words.of("link.word"),
            text,
            Nodes.shownWhen(rejected, signInAgain.button()),
            Nodes.unfocused(goOffNetwork.buttonWhileEnabled()));
  }

  public static Node store(LiveState state) {
    return fault(
        "storeBanner",
        Icon.DISK,
        Words.of("store.word"),
        state.storeProblem().map(cause -> cause.isEmpty() ? "" : Words.of("store.banner", cause)));
  }

  /** A banner for something that does not work. It is shown while the text is not empty. */
  public static Node fault(
      String id, Icon icon, String word, ObservableValue<String> text, Node... buttons) {
    Label sentence = Nodes.showing(text, Nodes.wide(Nodes.paragraph("")));
    HBox banner =
        Nodes.row("fault-banner", icon.node(), Nodes.whole(word, "banner-word"), sentence);
    banner.getChildren().addAll(buttons);
    banner.setId(id);
    return Nodes.shownWhen(sentence.visibleProperty(), banner);
  }

  private static String describe(Link link, Instant since) {
    if (link instanceof Link.Down down) {
      return Words.of("link.banner", Words.time(since), Words.of("link.cause", down.cause()));
    }
    if (link instanceof Link.Untrusted) {
      return Words.of("link.banner", Words.time(since), Words.of("link.untrusted"));
    }
    return link instanceof Link.Rejected rejected
        ? Words.of("link.rejected", Words.of("link.ground", rejected.ground()))
        : "";
  }
}
