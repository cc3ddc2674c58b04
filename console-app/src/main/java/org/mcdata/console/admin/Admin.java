package org.mcdata.console.admin;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.roster.RosterSheets;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.admin.SiteEntry.Kind;

/**
 * Puts the Admin view together, when the user first has a right to it. It leaves the rail whenever
 * they have none.
 */
public final class Admin {
  private static final Duration WATCH = Duration.ofSeconds(30);

  private final Session session;
  private final Frame frame;
  private final InstantSource clock;
  private final BooleanProperty configures = new SimpleBooleanProperty();
  private final BooleanProperty readsJournal = new SimpleBooleanProperty();
  private final BooleanBinding offered = configures.or(readsJournal);
  private final Label status = Nodes.whole("", "status-item", "strong");
  private boolean built;

  public Admin(Session session, Frame frame, InstantSource clock) {
    this.session = session;
    this.frame = frame;
    this.clock = clock;
    Nodes.shownWhen(status.textProperty().isNotEmpty(), status);
    session.state().onSituation(this::followProfile);
    followProfile();
  }

  /**
   * The server's gravest warning, for every view. It must be put on show, since it keeps the time.
   */
  public Node status() {
    return status;
  }

  private void followProfile() {
    Directory directory = session.state().directory();
    configures.set(directory.hasProfile() && directory.may(Permission.CONFIGURE));
    readsJournal.set(directory.hasProfile() && directory.may(Permission.READ_JOURNAL));
    if (offered.get() && !built) {
      built = true;
      build();
    }
  }

  private void build() {
    LiveState state = session.state();
    Administration server = session.administration();
    Tabs tabs = new Tabs(frame, state.link());
    Saving saving = new Saving(frame, () -> state.directory().ownName());
    Fetched<Catalogue> site = new Fetched<>(() -> Catalogue.read(server), session.screen());
    IntegerProperty edited = session.drafts().ofEntries();
    for (Kind kind : List.of(Kind.USER, Kind.GROUP, Kind.ALIAS, Kind.SERVICE)) {
      Entries entries = new Entries(kind, server, site, session.screen());
      IntegerProperty unsaved = new SimpleIntegerProperty();
      entries.onChange(() -> unsaved.set(entries.unsaved()));
      unsaved.subscribe(
          (before, now) -> edited.set(edited.get() + now.intValue() - before.intValue()));
      tabs.add(
          "page." + kind,
          new EntryPage(
              entries,
              site,
              new Editor(entries, frame, saving),
              kind == Kind.USER ? rosterTools() : List.of()),
          configures,
          unsaved);
    }
    Devices devices = new Devices(server, session.screen());
    tabs.add(
        "devicesPage",
        new DevicesPage(devices, saving, session.clientId()),
        configures,
        new SimpleIntegerProperty());
    Upkeep upkeep = new Upkeep(session.operations(), session.screen(), frame::tell);
    ObservableValue<Number> warnings =
        configures.flatMap(may -> upkeep.warnings().map(all -> may ? all.size() : 0));
    HealthPage health = new HealthPage(upkeep, frame, clock);
    tabs.add("healthPage", health, configures, warnings);
    tabs.add(
        "journalPage",
        new JournalView(
            new Journal(session.operations(), session.screen()), frame.sheets(), state, clock),
        readsJournal,
        new SimpleIntegerProperty());

    Action show = frame.addView("admin", Icon.ADMIN, tabs, warnings, tabs::enter, offered);
    state.siteChanges().subscribe((before, now) -> tabs.refresh(site::equals));
    state.deviceChanges().subscribe((before, now) -> tabs.refresh(devices.known()::equals));
    state.link().subscribe((before, now) -> tabs.refresh(source -> now instanceof Link.Up));
    watch(
        upkeep,
        () -> {
          if (!frame.sheets().isOpen()) {
            show.work().run();
            tabs.show(health);
          }
        });
  }

  private List<Action> rosterTools() {
    return List.of(
        Action.of(
            "importRoster",
            "Shortcut+I",
            () -> RosterSheets.openImport(frame, session.administration())),
        Action.of(
            "exportRoster",
            "Shortcut+E",
            () -> RosterSheets.export(frame, session.administration())));
  }

  private void watch(Upkeep upkeep, Runnable open) {
    Runnable ask =
        () -> {
          if (configures.get() && session.state().isUp()) {
            upkeep.health().load();
          }
        };
    status.setId("healthStatus");
    status.setGraphic(Icon.HEALTH.node());
    status
        .textProperty()
        .bind(configures.flatMap(may -> upkeep.brief().map(brief -> may ? brief : "")));
    status.setOnMouseClicked(click -> open.run());
    session.state().link().subscribe((before, now) -> ask.run());
    session.state().siteChanges().subscribe((before, now) -> ask.run());

    Nodes.every(WATCH, status, ask);
    ask.run();
  }
}
