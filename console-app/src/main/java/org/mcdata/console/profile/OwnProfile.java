package org.mcdata.console.profile;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Profile;

/** Adds to the frame the news of the user's profile and, if they have several, the choice. */
public final class OwnProfile {
  private OwnProfile() {}

  public static void addTo(Frame frame, Session session) {
    ProfileNews news = new ProfileNews(session.state(), frame::tell);
    Action seen =
        Action.of("profileSeen", "Shift+F9", news::seen)
            .when(news.losses().isNotEmpty())
            .evenOverSheets();
    frame.addActions(List.of(seen));
    frame.addBanner(
        Banners.fault(
            "profileBanner",
            Icon.USER,
            Words.of("profile.word"),
            news.losses(),
            Nodes.unfocused(seen.button())));
    StringProperty chosen = new SimpleStringProperty("");
    Runnable refresh =
        () ->
            chosen.set(
                session
                    .state()
                    .directory()
                    .profile()
                    .filter(profile -> !profile.choices().isEmpty())
                    .map(profile -> Words.of("profile.status", Scripts.legible(profile.chosen())))
                    .orElse(""));
    session.state().onSituation(refresh);
    refresh.run();
    Action choose =
        Action.of("chooseProfile", "Shortcut+Shift+U", () -> pick(frame, session))
            .when(chosen.isNotEmpty());
    frame.addActions(List.of(choose));
    Label status = Nodes.showing(chosen, Nodes.label("", "status-item", "status-user"));
    status.setId("profileStatus");
    status.setTooltip(new Tooltip(Words.of("action.tip", choose.title(), choose.keyText())));
    status.setOnMouseClicked(click -> choose.work().run());
    frame.addStatus(status);
  }

  private static void pick(Frame frame, Session session) {
    Profile profile = session.state().directory().profile().orElseThrow();
    frame
        .sheets()
        .pick(
            Words.of("action.chooseProfile"),
            profile.choices().stream()
                .map(
                    name ->
                        new Choice(
                            Icon.USER,
                            name,
                            name.equals(profile.chosen()) ? Words.of("profile.inForce") : "",
                            () ->
                                session
                                    .chooseProfile(name)
                                    .whenComplete(
                                        (now, failure) -> {
                                          if (failure != null) {
                                            frame.tell(
                                                Words.of(
                                                    "profile.notChosen", Words.explain(failure)));
                                          }
                                        })))
                .toList());
  }
}
