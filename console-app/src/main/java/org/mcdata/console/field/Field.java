package org.mcdata.console.field;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.FieldSettings;

/** Adds the Units view to the frame, with what any view offers of aliases and temporary groups. */
public final class Field {
  private static final Duration TICK = Duration.ofSeconds(1);

  private final Session session;
  private final Frame frame;
  private final Label status = Nodes.label("", "status-item", "status-user");

  /** {@code talk} opens a conversation, and {@code map} shows where a unit is. */
  public Field(
      Session session,
      Frame frame,
      Consumer<Target> talk,
      Consumer<McDataId> map,
      InstantSource clock) {
    this.session = session;
    this.frame = frame;
    StatusBoard board = new StatusBoard(session, clock);
    Affiliating affiliating = new Affiliating(session, frame);
    BoardView view = new BoardView(session, frame, board, affiliating, talk, map);
    frame.addView(
        "units",
        Icon.UNITS,
        view,
        board.silent(),
        view::enter,
        allowed(
            profile ->
                profile.permissions().contains(Permission.SEE_PRESENCE)
                    || profile.permissions().contains(Permission.SEE_LOCATION)));
    frame.addActions(view.actions().stream().map(action -> action.within(view)).toList());
    Nodes.every(TICK, frame, board::watch);

    Roles roles = new Roles(session, frame::tell);
    frame.addPlaces(query -> roles.places(query, talk));
    Action aliases =
        Action.of(
                "aliases",
                "Shortcut+Shift+I",
                () ->
                    frame
                        .sheets()
                        .pick(Words.of("alias.title"), roles.choices(frame.sheets()::confirm)))
            .when(
                allowed(
                    profile ->
                        profile.field().aliases().stream()
                            .anyMatch(FieldSettings.AliasView::mayActivate)));
    status.setId("aliasStatus");
    status.setGraphic(Icon.ALIAS.node());
    status.setTooltip(new Tooltip(Words.of("action.tip", aliases.title(), aliases.keyText())));
    status.setOnMouseClicked(click -> aliases.work().run());
    Nodes.showing(roles.status(), status);

    TemporaryGroups groups = new TemporaryGroups(session, frame, talk);
    frame.addActions(
        List.of(
            aliases,
            Action.of("adHoc", "Shortcut+Shift+N", groups::form)
                .when(
                    allowed(
                        profile ->
                            profile.permissions().contains(Permission.START_AD_HOC)
                                && profile.field().maxParticipants() > 0)),
            Action.of("temporaryGroups", "Shortcut+Shift+B", groups::list)
                .when(allowed(profile -> true)),
            Action.of("affiliateOther", "Shortcut+Shift+O", affiliating::askWhom)
                .when(
                    allowed(
                        profile ->
                            profile.permissions().contains(Permission.AFFILIATE_OTHERS)
                                || profile
                                    .permissions()
                                    .contains(Permission.SUGGEST_AFFILIATION)))));
    addSuggestions();
  }

  /** The user's own aliases. */
  public Node status() {
    return status;
  }

  private void addSuggestions() {
    Suggested suggested = new Suggested(session, frame::tell);
    Action accept =
        Action.of("acceptSuggestion", "Shift+F11", suggested::accept)
            .when(suggested.text().isNotEmpty());
    Action decline =
        Action.of("declineSuggestion", "Shortcut+F11", suggested::decline)
            .when(suggested.text().isNotEmpty());
    frame.addActions(List.of(accept, decline));
    frame.ignoreRepeats(accept);
    frame.ignoreRepeats(decline);
    frame.addBanner(
        Banners.fault(
            "suggestionBanner",
            Icon.GROUP,
            Words.of("suggested.word"),
            suggested.text(),
            Nodes.unfocused(accept.button()),
            Nodes.unfocused(decline.button())));
  }

  private ObservableValue<Boolean> allowed(Predicate<Profile> test) {
    BooleanProperty allowed = new SimpleBooleanProperty();
    Runnable refresh =
        () -> allowed.set(session.state().directory().profile().filter(test).isPresent());
    session.state().onSituation(refresh);
    refresh.run();
    return allowed;
  }
}
