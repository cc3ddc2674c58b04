package org.mcdata.console.alarms;

import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.sound.Annunciator;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/** Puts the alarms together, and adds them to the frame. */
public final class Alarms {
  private final Frame frame;
  private final Board board;
  private final Listing listing;
  private final Requests requests;
  private final Session session;
  private Runnable showView = () -> {};
  private BooleanSupplier viewInUse = () -> false;
  private Consumer<McDataId> map = user -> {};

  /** Adds the banners and their keys. Call it first, so that they stand above all others. */
  public Alarms(Session session, Frame frame, Annunciator annunciator, InstantSource clock) {
    this.session = session;
    this.frame = frame;
    board = new Board(session, clock);
    listing = new Listing(session, board);
    requests = new Requests(session, board, frame::tell);
    new Sounding(session, board, annunciator::call, annunciator::messageArrived);
    BooleanProperty calling = new SimpleBooleanProperty();
    board.follow(() -> calling.set(!board.calling().isEmpty()));
    Action acknowledge =
        Action.of("acknowledge", "F1", requests::acknowledgeOldest).when(calling).evenOverSheets();
    Action open =
        Action.of("openAlarm", "F2", () -> board.foremost().ifPresent(this::open))
            .when(board.count().greaterThan(0))
            .evenOverSheets();
    Action leave =
        Action.of("leaveEmergency", "Shortcut+Shift+X", this::leaveOwnEmergency)
            .when(session.state().ownEmergency());
    AlarmBanners banners = new AlarmBanners(board, new AlarmWords(session), locateAction());
    frame.addBanner(() -> banners.calling(acknowledge, open));
    frame.addBanner(() -> banners.inHand(open, this::open));
    frame.addBanner(() -> AlarmBanners.ownEmergency(leave));
    frame.addActions(List.of(acknowledge, open, leave));
    frame.ignoreRepeats(acknowledge);
  }

  /** Adds the view to the rail. {@code talk} shows a conversation. */
  public void addView(Consumer<Target> talk) {
    AlarmsView view = new AlarmsView(session, frame, board, listing, requests, talk);
    Action show =
        frame.addView(
            "alarms",
            Icon.ALARMS,
            view,
            board.count(),
            () -> {
              listing.selectWhatMatters();
              view.focus();
            });
    frame.addActions(view.actions());
    viewInUse = view::isFocusWithin;
    showView =
        () -> {
          show.work().run();
          view.focus();
        };
  }

  /** Says what shows a crew on the map. */
  public void locateWith(Consumer<McDataId> shower) {
    map = shower;
  }

  /** For the selected alarm within the view, and for the banner's anywhere else. */
  private Action locateAction() {
    Runnable work =
        () ->
            Optional.ofNullable(viewInUse.getAsBoolean() ? listing.alarm().get() : null)
                .or(board::foremost)
                .ifPresent(alarm -> map.accept(alarm.origin().user()));
    Action locate =
        Action.of("alarmOnMap", "Shift+F2", work)
            .when(board.count().greaterThan(0))
            .evenOverSheets();
    frame.addActions(List.of(locate));
    return locate;
  }

  private void open(Alarm alarm) {
    frame.sheets().close();
    listing.select(new Subject.OfAlarm(alarm.id()));
    showView.run();
  }

  private void leaveOwnEmergency() {
    session.leaveOwnEmergency();
    frame.tell(Words.of("told.leftEmergency"));
  }
}
