package org.mcdata.console.command.client;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.SearchText;

/**
 * The users and groups that a command can name, as the screen shows them or as the site has them.
 */
public record Parties(List<Party> known) {
  /** An exact name comes first. One that could mean two is a {@link Problem}. */
  Optional<Party> find(String typed, Predicate<Party> fits) {
    String name = typed.strip();
    List<Party> candidates = known.stream().filter(fits).toList();
    List<Party> found =
        candidates.stream()
            .filter(party -> party.id().uri().equals(name) || party.id().name().equals(name))
            .toList();
    if (found.isEmpty()) {
      found =
          candidates.stream()
              .filter(
                  party ->
                      Stream.of(
                              party.name(),
                              party.id().name(),
                              party.id().name() + '@' + party.id().domain())
                          .map(Parties::loose)
                          .anyMatch(loose(name)::equals))
              .toList();
    }
    List<McDataId> ids = found.stream().map(Party::id).distinct().toList();
    if (ids.size() > 1) {
      throw new Problem(
          "'" + name + "' could be " + ids.get(0) + " or " + ids.get(1) + ": give the MCData ID.");
    }
    return found.stream().findFirst();
  }

  /** A filter that names nobody would give an empty report that looks like an answer. */
  public Party named(String typed, String what, Predicate<Party> fits) {
    return find(typed, fits).orElseGet(() -> former(typed.strip(), what));
  }

  private static Party former(String name, String what) {
    try {
      McDataId former = new McDataId(name);
      return new Party(former, former.name(), false);
    } catch (IllegalArgumentException e) {
      throw new Problem(
          "There is no "
              + what
              + " '"
              + name
              + "' that this user can see: check the name, or give the MCData ID of one that has left the site.",
          e);
    }
  }

  public Party user(String typed) {
    return named(typed, "user", party -> !party.group());
  }

  public static String loose(String name) {
    return SearchText.fold(name).replaceAll("(?U)[\\s_-]", "");
  }
}
