package org.mcdata.console.talk;

import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.mcdata.console.settings.Preference;
import org.mcdata.console.settings.Preferences;

/** Three columns. The outer two keep the widths that the user gave them, across restarts too. */
final class TalkLayout extends SplitPane {
  private static final int USUAL_WIDTH = 280;
  private static final int MIN_WIDTH = 170;
  private static final double MAX_SHARE = 0.3;

  private final Preferences preferences;
  private final Region list;
  private final Region people;
  private final BooleanProperty peopleChosen = new SimpleBooleanProperty();
  private final BooleanBinding peopleShown;
  private boolean dragging;

  /** While {@code peopleNeeded}, the third column is shown even if the user hid it. */
  TalkLayout(
      Preferences preferences,
      Region list,
      Region conversation,
      Region people,
      BooleanBinding peopleNeeded) {
    super(list, conversation);
    this.preferences = preferences;
    this.list = list;
    this.people = people;
    list.setMinWidth(MIN_WIDTH);
    people.setMinWidth(MIN_WIDTH);
    conversation.setMinWidth(2 * MIN_WIDTH);
    peopleChosen.set(preferences.flag(Preference.PEOPLE_SHOWN, true));
    peopleShown = peopleChosen.or(peopleNeeded);
    peopleShown.subscribe(this::showPeople);
    addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> dragging = event.getTarget() instanceof Node node && isDivider(node));
    addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (dragging) {
            rememberWidths();
          }
          dragging = false;
        });
  }

  void togglePeople() {
    peopleChosen.set(!peopleChosen.get());
    preferences.set(Preference.PEOPLE_SHOWN, peopleChosen.get());
  }

  @Override
  protected void layoutChildren() {
    if (!dragging && getWidth() > 0) {
      setDividerPosition(0, share(Preference.LIST_WIDTH));
      if (peopleShown.get()) {
        setDividerPosition(1, 1 - share(Preference.PEOPLE_WIDTH));
      }
    }
    super.layoutChildren();
  }

  private double share(Preference key) {
    int usual = (int) Math.max(USUAL_WIDTH, getWidth() / 5.5);
    return Math.min(MAX_SHARE, Math.max(MIN_WIDTH, preferences.number(key, usual)) / getWidth());
  }

  private void showPeople(boolean shown) {
    if (shown) {
      getItems().add(people);
    } else {
      getItems().remove(people);
    }
  }

  private void rememberWidths() {
    preferences.set(Preference.LIST_WIDTH, (int) list.getWidth());
    if (peopleShown.get()) {
      preferences.set(Preference.PEOPLE_WIDTH, (int) people.getWidth());
    }
  }

  private static boolean isDivider(Node node) {
    return Stream.of(node, node.getParent())
        .anyMatch(part -> part != null && part.getStyleClass().contains("split-pane-divider"));
  }
}
