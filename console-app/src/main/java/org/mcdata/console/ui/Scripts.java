package org.mcdata.console.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/**
 * Keeps every script legible on Linux. There JavaFX does not fall back to the usual CJK fonts, puts
 * right-to-left phrases in the wrong order when their punctuation comes from a second font, and
 * draws colour emoji as blanks or as other letters. Only what is drawn changes, never a message.
 */
public final class Scripts {
  private static final boolean LINUX = System.getProperty("os.name", "").equals("Linux");
  private static final Pattern RIGHT_TO_LEFT = Pattern.compile("[\\p{IsArabic}\\p{IsHebrew}]");
  private static final Pattern CJK =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\x{3000}-\\x{303F}\\x{FF00}-\\x{FFEF}]+");
  private static final Pattern EMOJI =
      Pattern.compile(
          "[\\x{1F000}-\\x{1FAFF}\\x{2600}-\\x{27BF}\\x{231A}\\x{231B}\\x{23E9}-\\x{23FA}\\x{2B05}-\\x{2B55}\\x{FE0F}]");
  private static final Pattern JOINERS_AND_TONES =
      Pattern.compile("[\\x{200D}\\x{FE0F}\\x{1F3FB}-\\x{1F3FF}\\x{E0020}-\\x{E007F}]");
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private Scripts() {}

  /** The text with each emoji spelt out, as in "[fire engine]", where emoji cannot be drawn. */
  public static String legible(String text) {
    return LINUX ? spellEmoji(text) : text;
  }

  /** Keeps the node's font one that can draw its text. It takes over the node's inline style. */
  public static void fitFont(Node node, ObservableValue<String> text) {
    if (LINUX) {
      text.subscribe(now -> node.setStyle(now == null ? "" : styleFor(now)));
    }
  }

  /** A user's text in full: a label, unless it needs two fonts at once. */
  public static Region paragraph(String written) {
    String text = legible(written);
    if (!LINUX || !CJK.matcher(text).find() || !RIGHT_TO_LEFT.matcher(text).find()) {
      return Nodes.paragraph(text);
    }
    TextFlow flow = new TextFlow();
    int done = 0;
    for (Matcher cjk = CJK.matcher(text); cjk.find(); done = cjk.end()) {
      flow.getChildren().addAll(run(text.substring(done, cjk.start())), run(cjk.group()));
    }
    flow.getChildren().add(run(text.substring(done)));
    return flow;
  }

  /**
   * As {@link #paragraph}, for a list that changes fast: a label costs several times as much to
   * style.
   */
  public static Region lightParagraph(String written) {
    String text = legible(written);
    return familyFor(text).isPresent() ? paragraph(written) : new TextFlow(new Text(text));
  }

  private static Text run(String text) {
    Text run = new Text(text);
    run.setStyle(styleFor(text));
    return run;
  }

  static String spellEmoji(String text) {
    if (!EMOJI.matcher(text).find()) {
      return text;
    }
    return GRAPHEME
        .matcher(text)
        .replaceAll(
            cluster ->
                Matcher.quoteReplacement(
                    EMOJI.matcher(cluster.group()).find()
                        ? spell(cluster.group())
                        : cluster.group()));
  }

  private static String spell(String emoji) {
    return JOINERS_AND_TONES
        .matcher(emoji)
        .replaceAll("")
        .codePoints()
        .mapToObj(point -> requireNonNullElse(Character.getName(point), "U+%X".formatted(point)))
        .map(
            name ->
                name.replace("REGIONAL INDICATOR SYMBOL LETTER", "FLAG").toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" + ", "[", "]"));
  }

  /** The font family that the text needs, where the usual one will not do. */
  public static Optional<String> familyFor(String text) {
    if (LINUX && CJK.matcher(text).find()) {
      return family("Noto Sans CJK JP", "Source Han Sans", "Droid Sans Fallback");
    }
    return LINUX && RIGHT_TO_LEFT.matcher(text).find() ? family("DejaVu Sans") : Optional.empty();
  }

  private static String styleFor(String text) {
    return familyFor(text).map("-fx-font-family: '%s'"::formatted).orElse("");
  }

  private static Optional<String> family(String... wanted) {
    return Stream.of(wanted).filter(Font.getFamilies()::contains).findFirst();
  }
}
