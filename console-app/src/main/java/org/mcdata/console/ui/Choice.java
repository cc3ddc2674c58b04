package org.mcdata.console.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;

/**
 * One line of a {@link Picker}.
 *
 * @param aliases other words that find it
 */
public record Choice(Icon icon, String title, String detail, String aliases, Runnable work) {
  public Choice(Icon icon, String title, String detail, Runnable work) {
    this(icon, title, detail, "", work);
  }

  /** Those that hold every word of the query, with titles that begin with it first. */
  public static List<Choice> matching(String query, List<Choice> all) {
    String wanted = Words.fold(query).strip();
    if (wanted.isEmpty()) {
      return all;
    }
    List<String> words = List.of(wanted.split("\\s+", -1));
    Map<Boolean, List<Choice>> byStart =
        all.stream()
            .filter(
                choice ->
                    words.stream()
                        .allMatch(Words.fold(choice.title + ' ' + choice.aliases)::contains))
            .collect(
                Collectors.partitioningBy(choice -> Words.fold(choice.title).startsWith(wanted)));
    return Stream.of(true, false)
        .flatMap(starts -> requireNonNull(byStart.get(starts)).stream())
        .toList();
  }

  /** As a list shows it. */
  public Node row() {
    return Nodes.row(
        "choice",
        icon.node(),
        Nodes.wide(Nodes.label(Scripts.legible(title))),
        Nodes.whole(detail, "muted"));
  }
}
