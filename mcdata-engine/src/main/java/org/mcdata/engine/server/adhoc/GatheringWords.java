package org.mcdata.engine.server.adhoc;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.server.site.Site;

/** Words for a temporary group: its name if it was given none, and its changes for the record. */
final class GatheringWords {
  private static final int NAMED_IN_A_TITLE = 2;

  private GatheringWords() {}

  static String title(Formation formation, McDataId initiator, Site site) {
    String title;
    if (formation.isJoining()) {
      title = String.join(" + ", names(formation.groups(), site));
    } else {
      List<String> listed = names(formation.users(), site);
      String rest =
          listed.size() > NAMED_IN_A_TITLE ? " +" + (listed.size() - NAMED_IN_A_TITLE) : "";
      title =
          site.displayNameOf(initiator)
              + (formation.criteria() != null
                  ? "'s call"
                  : ", "
                      + String.join(
                          ", ", listed.subList(0, Math.min(listed.size(), NAMED_IN_A_TITLE)))
                      + rest);
    }
    return title.length() <= Formation.MAX_NAME
        ? title
        : title.substring(0, title.offsetByCodePoints(Formation.MAX_NAME, -1)) + '…';
  }

  static String change(Optional<Gathering> before, Gathering after, Site site) {
    Set<McDataId> had = before.map(Gathering::members).orElse(Set.of());
    UnitCriteria criteria = after.formation().criteria();
    return Stream.of(
            list("joins ", after.formation().groups(), site),
            criteria == null
                    || before.filter(was -> criteria.equals(was.formation().criteria())).isPresent()
                ? ""
                : "criteria " + criteria,
            list(
                "in: ",
                after.members().stream().filter(member -> !had.contains(member)).toList(),
                site),
            list(
                "out: ",
                had.stream().filter(member -> !after.members().contains(member)).toList(),
                site))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static String list(String lead, Collection<McDataId> ids, Site site) {
    return ids.isEmpty() ? "" : lead + String.join(", ", names(ids, site));
  }

  private static List<String> names(Collection<McDataId> ids, Site site) {
    return ids.stream().map(site::displayNameOf).sorted().toList();
  }
}
