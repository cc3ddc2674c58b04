package org.mcdata.console.roster;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.mcdata.console.export.SpreadsheetText;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteView;

/** A site's users as a roster. It has no secret, and importing it changes nothing. */
public final class RosterExport {
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  /** Every separator that a spreadsheet might split at, and not only the one in use. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]");

  private RosterExport() {}

  /**
   * One line of it, with the names of the user's groups and of the aliases that they may activate.
   */
  public record User(
      String name, String displayName, String role, List<String> groups, List<String> aliases) {}

  /** Sorted by name. */
  public static List<User> users(SiteView site) {
    Map<String, Set<String>> groups = Keys.listings(site, SiteEntry.Kind.GROUP);
    Map<String, Set<String>> aliases = Keys.listings(site, SiteEntry.Kind.ALIAS);
    return site.all(SiteEntry.Kind.USER).stream()
        .map(
            user ->
                new User(
                    user.name(),
                    Spelling.label(user.displayName()),
                    Keys.roleOf(user),
                    List.copyOf(groups.getOrDefault(user.name(), Set.of())),
                    List.copyOf(aliases.getOrDefault(user.name(), Set.of()))))
        .sorted(Comparator.comparing(User::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /**
   * The header and a line for each user, with no line ends. A site that uses no aliases has no
   * column for them.
   */
  public static List<String> lines(SiteView site, char separator) {
    List<Column> columns =
        List.of(Column.NAME, Column.DISPLAY_NAME, Column.ROLE, Column.GROUPS, Column.ALIASES);
    List<User> users = users(site);
    int width = columns.size() - (users.stream().allMatch(user -> user.aliases.isEmpty()) ? 1 : 0);
    Stream<Stream<String>> header = Stream.of(columns.stream().map(Column::heading));
    Stream<Stream<String>> rows =
        users.stream()
            .map(
                user ->
                    Stream.of(
                        user.name,
                        user.displayName,
                        user.role,
                        String.join("|", user.groups),
                        String.join("|", user.aliases)));
    return Stream.concat(header, rows)
        .map(
            cells ->
                cells
                    .limit(width)
                    .map(RosterExport::cell)
                    .collect(Collectors.joining(String.valueOf(separator))))
        .toList();
  }

  private static String cell(String text) {
    String marked = SpreadsheetText.marked(text);
    return NEEDS_QUOTES.matcher(marked).find() ? QUOTED.format(marked) : marked;
  }
}
