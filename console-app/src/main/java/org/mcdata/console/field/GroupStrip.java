package org.mcdata.console.field;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Outbox;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.TemporaryGroup;

/** Under a conversation's head: what is special about its group, and the user's status in it. */
public final class GroupStrip extends HBox {
  private final Session session;
  private final Frame frame;
  private final ObservableValue<Target> open;
  private final StringProperty facts = new SimpleStringProperty("");
  private final StringProperty missing = new SimpleStringProperty("");
  private final ObjectProperty<McDataId> manageable = new SimpleObjectProperty<>();
  private final BooleanProperty takesStatus = new SimpleBooleanProperty();
  private final List<Action> actions;

  /** {@code open} is null while no conversation is. */
  public GroupStrip(
      Session session, Frame frame, ObservableValue<Target> open, Consumer<Target> talk) {
    this.session = session;
    this.frame = frame;
    this.open = open;
    TemporaryGroups groups = new TemporaryGroups(session, frame, talk);
    Action manage =
        Action.of(
                "manageGroup",
                "Shortcut+B",
                () ->
                    groups.manage(manageable.get(), !manageable.get().equals(open.getValue().id())))
            .when(manageable.isNotNull());
    actions =
        List.of(
            manage,
            Action.of("sendStatus", "Shortcut+Shift+Y", this::pickStatus).when(takesStatus));
    setId("groupFacts");
    getStyleClass().add("row");
    setMinHeight(USE_PREF_SIZE);
    VBox lines =
        Nodes.wide(
            new VBox(
                Nodes.showing(facts, Nodes.paragraph("", "detail")),
                Nodes.showing(missing, Nodes.paragraph("", "detail", "strong"))));
    getChildren().addAll(lines, Nodes.styled(manage.buttonWhileEnabled(), "flat"));
    Nodes.shownWhen(facts.isNotEmpty(), this);
    open.subscribe(target -> refresh());
    session.state().onSituation(this::refresh);
    session.field().onChange(this::refresh);
  }

  public List<Action> actions() {
    return actions;
  }

  private void refresh() {
    Target target = open.getValue();
    if (target != null) {
      McDataId id = target.id();
      Directory directory = session.state().directory();
      facts.set(GroupFacts.describe(session, id));
      missing.set(GroupFacts.missing(session, id));
      boolean joinedForAll = TemporaryGroup.isTemporary(id) && !TemporaryGroup.isAdHoc(id);
      manageable.set(
          session
              .field()
              .temporary(id)
              .filter(group -> !joinedForAll || TemporaryGroups.manages(session, group))
              .or(() -> session.field().joinedInto(id))
              .map(TemporaryGroup::id)
              .orElse(null));
      takesStatus.set(
          !directory.isForeign(target)
              && !directory.statusesOf(id).isEmpty()
              && directory.mayTransmit(target)
              && !session.state().isOutOf(target));
    }
  }

  private void pickStatus() {
    Target group = open.getValue();
    Directory directory = session.state().directory();
    frame
        .sheets()
        .pick(
            Words.of("status.title", directory.nameOf(group.id())),
            directory.statusesOf(group.id()).stream()
                .map(
                    status ->
                        new Choice(
                            Icon.STATUS,
                            status.label(),
                            String.valueOf(status.id()),
                            String.valueOf(status.id()),
                            () -> send(group, status)))
                .toList());
  }

  private void send(Target group, Status status) {
    session
        .outbox()
        .send(
            List.of(new Outbox.Letter(group, "").with(Payload.EnhancedStatus.of(status.id()))),
            null)
        .whenComplete(
            (stored, failure) -> {
              if (failure != null) {
                frame.tell(Words.explain(failure));
              }
            });
  }
}
