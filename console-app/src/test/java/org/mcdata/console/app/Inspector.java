package org.mcdata.console.app;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.ui.Shortened;

/** Finds on a screen what a dispatcher must never meet. Call it on the screen's thread. */
final class Inspector {
  /** WCAG 2.2, level AA, for text of ordinary size. */
  private static final double LEAST_CONTRAST = 4.5;

  private static final Pattern LEAK =
      Pattern.compile(
          "sip:|\\bHTTP \\d{3}|\\b[0-9a-f]{8}-[0-9a-f]{4}-|\\b[A-Z]{2,}_[A-Z]{2,}|\\bnull\\b|\\{\\d|Exception|Optional\\[");

  private Inspector() {}

  static List<String> faultsIn(Scene scene) {
    return visibleIn(scene)
        .flatMap(
            node ->
                Stream.of(
                        faint(node), leak(node), cutCaption(node), outOfReach(node), nameless(node))
                    .flatMap(Optional::stream)
                    .map(fault -> fault + " in " + placeOf(node)))
        .distinct()
        .toList();
  }

  /** Right for a long name, and wrong for our own words, so a person must judge. */
  static List<String> shortenedIn(Scene scene) {
    return visibleIn(scene)
        .filter(Inspector::isShortened)
        .map(node -> "'" + ((Labeled) node).getText() + "' is shortened in " + placeOf(node))
        .toList();
  }

  private static Optional<String> faint(Node node) {
    if (!(node instanceof Text text && text.getFill() instanceof Color ink)
        || node.isDisabled()
        || text.getText().isBlank()) {
      return Optional.empty();
    }
    Color paper = groundOf(node);
    double first = luminance(over(ink, paper)) + 0.05;
    double second = luminance(paper) + 0.05;
    double contrast = Math.max(first, second) / Math.min(first, second);
    double least = text.getStyleClass().contains("ikonli-font-icon") ? 3 : LEAST_CONTRAST;
    return Optional.of("%s on %s has a contrast of %.1f".formatted(ink, paper, contrast))
        .filter(any -> contrast < least);
  }

  /** A field or a setting may hold an identifier, since an administrator has to type them. */
  private static Optional<String> leak(Node node) {
    return node instanceof Text text
            && LEAK.matcher(text.getText()).find()
            && lineOf(node)
                .noneMatch(
                    outer ->
                        outer instanceof TextInputControl
                            || outer.getStyleClass().contains("setting"))
        ? Optional.of("'" + text.getText() + "' is not for people")
        : Optional.empty();
  }

  private static Optional<String> cutCaption(Node node) {
    return isShortened(node) && lineOf(node).anyMatch(ButtonBase.class::isInstance)
        ? Optional.of("'" + ((Labeled) node).getText() + "' is cut")
        : Optional.empty();
  }

  private static Optional<String> outOfReach(Node node) {
    if (!(node instanceof ButtonBase || node instanceof TextInputControl)
        || lineOf(node)
            .anyMatch(outer -> outer instanceof ScrollPane || outer instanceof VirtualFlow)) {
      return Optional.empty();
    }
    Bounds place = node.localToScene(node.getLayoutBounds());
    Node room =
        lineOf(node)
            .filter(
                outer ->
                    outer instanceof Sheets.Cover
                        || outer.getStyleClass().contains("side-panel")
                        || outer.getParent() == null)
            .findFirst()
            .orElseThrow();
    Bounds inSight = room.localToScene(room.getLayoutBounds());
    return Optional.of("a control is out of sight")
        .filter(
            any ->
                !inSight.contains(place.getMinX() + 1, place.getMinY() + 1)
                    || !inSight.contains(place.getMaxX() - 1, place.getMaxY() - 1));
  }

  private static Optional<String> nameless(Node node) {
    return (node instanceof ButtonBase || node instanceof TextInputControl)
            && lineOf(node)
                .limit(2)
                .map(named -> named.queryAccessibleAttribute(AccessibleAttribute.TEXT))
                .allMatch(name -> name == null || name.toString().isBlank())
            && node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) == null
            && node.getAccessibleText() == null
            && !(node instanceof TextInputControl input
                && input.getPromptText() != null
                && !input.getPromptText().isBlank())
        ? Optional.of("a control has no accessible name")
        : Optional.empty();
  }

  private static boolean isShortened(Node node) {
    return node instanceof Labeled label && Shortened.is(label);
  }

  private static Color groundOf(Node node) {
    Color ground = node.getParent() == null ? Color.WHITE : groundOf(node.getParent());
    if (node instanceof Region region && region.getBackground() != null) {
      for (BackgroundFill fill : region.getBackground().getFills()) {
        ground = fill.getFill() instanceof Color colour ? over(colour, ground) : ground;
      }
    }
    return ground;
  }

  private static Color over(Color top, Color ground) {
    return ground.interpolate(
        Color.color(top.getRed(), top.getGreen(), top.getBlue()), top.getOpacity());
  }

  private static double luminance(Color colour) {
    return 0.2126 * linear(colour.getRed())
        + 0.7152 * linear(colour.getGreen())
        + 0.0722 * linear(colour.getBlue());
  }

  private static double linear(double part) {
    return part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
  }

  private static Stream<Node> visibleIn(Scene scene) {
    scene.getRoot().applyCss();
    scene.getRoot().layout();
    return visibleIn(scene.getRoot());
  }

  private static Stream<Node> visibleIn(Node node) {
    if (!node.isVisible() || node.getOpacity() == 0) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(node),
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(Inspector::visibleIn)
            : Stream.empty());
  }

  /** The node, and those around it. */
  private static Stream<Node> lineOf(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent);
  }

  private static String placeOf(Node node) {
    return lineOf(node)
        .map(
            outer ->
                outer.getId() != null
                    ? "#" + outer.getId()
                    : String.join(".", outer.getStyleClass()))
        .filter(name -> !name.isEmpty())
        .limit(4)
        .collect(Collectors.joining(" < "));
  }
}
