package org.mcdata.console.alarms;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.Urgency;

/** A group's state, and what can be done about it. */
final class GroupPane extends VBox {
  GroupPane(Session session, Board board, Listing listing, List<Action> actions) {
    AlarmWords words = new AlarmWords(session);
    Label mark = Marks.of(Urgency.NORMAL);
    Label title = Nodes.wide(Nodes.label("", "headline"));
    Label facts = Nodes.paragraph("");
    HBox buttons = Nodes.row("message-actions");
    actions.forEach(action -> buttons.getChildren().add(action.buttonWhileEnabled()));
    setId("groupFacts");
    getChildren().add(Nodes.column("alarm-head", Nodes.row("top", mark, title), facts, buttons));
    Runnable refresh =
        () ->
            listing
                .group()
                .ifPresent(
                    group -> {
                      Optional<GroupState> state = session.state().stateOf(group);
                      Marks.show(mark, state.map(GroupState::urgency).orElse(Urgency.NORMAL));
                      title.setText(words.name(group));
                      facts.setText(
                          state
                              .map(lasting -> Words.of("state.lasting", words.started(lasting)))
                              .orElse(Words.of("state.over")));
                    });
    board.follow(refresh);
    listing.selected().subscribe(subject -> refresh.run());
  }
}
