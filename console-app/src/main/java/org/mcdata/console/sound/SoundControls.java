package org.mcdata.console.sound;

import java.time.Duration;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** The status bar's word on the sound, and the keys that silence and test it. */
public final class SoundControls {
  private static final Duration TICK = Duration.ofMillis(200);

  private SoundControls() {}

  /** Also gives the annunciator its time, for as long as the frame is on show. */
  public static void addTo(Frame frame, Annunciator annunciator) {
    Label status = Nodes.whole("", "status-item");
    status.setId("soundStatus");
    Runnable refresh = () -> describe(annunciator, status);
    annunciator.device().subscribe(device -> refresh.run());
    Nodes.every(
        TICK,
        status,
        () -> {
          annunciator.tick();
          refresh.run();
        });
    Action silence = Action.of("silence", "F8", annunciator::toggleSilence).evenOverSheets();
    status.setTooltip(new Tooltip(Words.of("action.tip", silence.title(), silence.keyText())));
    status.setOnMouseClicked(click -> silence.work().run());
    frame.addStatus(status);
    frame.addActions(List.of(silence, Action.of("testSound", "Shift+F8", annunciator::test)));
    DesktopNotice.attach(frame, annunciator.calls());
  }

  private static void describe(Annunciator annunciator, Label status) {
    Annunciator.Device device = annunciator.device().getValue();
    long seconds = annunciator.silenceLeft().plusMillis(999).toSeconds();
    boolean quiet = device == Annunciator.Device.MISSING || seconds > 0;
    status.setText(
        seconds > 0 && device != Annunciator.Device.MISSING
            ? Words.of("sound.silenced", seconds / 60, seconds % 60)
            : Words.of("sound", device));
    if (quiet != (status.getGraphic() != null)) {
      status.setGraphic(quiet ? Icon.SILENT.node() : null);
      status.pseudoClassStateChanged(PseudoClass.getPseudoClass("quiet"), quiet);
    }
  }
}
