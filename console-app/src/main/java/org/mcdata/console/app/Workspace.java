package org.mcdata.console.app;

import java.net.URI;
import java.time.InstantSource;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.mcdata.console.admin.Admin;
import org.mcdata.console.alarms.Alarms;
import org.mcdata.console.archive.Archive;
import org.mcdata.console.coach.Brief;
import org.mcdata.console.coach.Coach;
import org.mcdata.console.field.Field;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.StatusItems;
import org.mcdata.console.handover.Handover;
import org.mcdata.console.live.Live;
import org.mcdata.console.map.MapFiles;
import org.mcdata.console.map.Maps;
import org.mcdata.console.offnetwork.OffNetwork;
import org.mcdata.console.profile.OwnProfile;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.sound.Annunciator;
import org.mcdata.console.sound.SoundControls;
import org.mcdata.console.sound.Speaker;
import org.mcdata.console.talk.Talk;
import org.mcdata.console.ui.Action;

/** Fills the frame for a signed-in user. Each view and banner of the console has its line here. */
final class Workspace {
  private final Frame frame = new Frame();
  private final Session session;
  private final Talk talk;
  private final Archive archive;

  /** {@code general} are the actions of the window itself, of which {@code signOut} is one. */
  Workspace(
      Session session,
      Preferences preferences,
      MapFiles mapFiles,
      Consumer<URI> browser,
      Speaker speaker,
      Action signOut,
      List<Action> general) {
    this.session = session;
    LiveState state = session.state();
    Annunciator annunciator = new Annunciator(speaker, InstantSource.system(), Platform::runLater);
    Alarms alarms = new Alarms(session, frame, annunciator, InstantSource.system());
    OffNetwork offNetwork = new OffNetwork(session, frame);
    frame.addBanner(offNetwork::banner);
    frame.addBanner(Banners.link(state, signOut, offNetwork.offer()));
    frame.addBanner(() -> Banners.store(state));
    talk = new Talk(session, frame, preferences, browser);
    alarms.addView(talk::write);
    Live live = new Live(session, frame, annunciator, InstantSource.system());
    archive = new Archive(session, frame, browser, InstantSource.system());
    Maps maps = new Maps(session, frame, mapFiles, talk, InstantSource.system());
    alarms.locateWith(maps::show);
    archive.addTracks(maps.replay());
    Field field = new Field(session, frame, talk::write, maps::show, InstantSource.system());
    // Last, since it joins the rail only for some users, and would shift the others' keys.
    Admin admin = new Admin(session, frame, InstantSource.system());
    frame.addActions(List.of(Handover.action(session, frame, InstantSource.system())));
    frame.addActions(general);
    frame.addStatus(StatusItems.link(state));
    frame.addStatus(StatusItems.user(session));
    OwnProfile.addTo(frame, session);
    frame.addStatus(field.status());
    frame.addStatus(live.status());
    SoundControls.addTo(frame, annunciator);
    frame.addStatus(StatusItems.outbox(state));
    frame.addStatus(offNetwork.status());
    frame.addStatus(admin.status());
    frame.addStatusAtEnd(StatusItems.clock());
  }

  void addCoach(Brief brief) {
    new Coach(session, frame, brief, archive.found(), InstantSource.system());
  }

  Frame frame() {
    return frame;
  }

  void focus() {
    talk.focus();
  }
}
