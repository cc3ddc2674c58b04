package org.mcdata.console.export;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Party;

/** What an export says of itself: what was asked for, by whom and when. */
record Cover(Export.Request request, Instant exportedAt) {
  /** One thing that it says. */
  record Fact(String label, String value) {}

  Times times() {
    return new Times(request.zone());
  }

  List<Fact> facts() {
    Criteria criteria = request.criteria();
    return Stream.of(
            fact("account", request.account().name()),
            fact(
                "folder",
                criteria.folder() == null || !request.folder().isEmpty()
                    ? request.folder()
                    : criteria.folder()),
            fact("span", span(criteria.from(), criteria.until())),
            fact("words", criteria.text().strip()),
            fact("targets", list(criteria.targets().stream().map(this::name))),
            fact("senders", list(criteria.senders().stream().map(this::name))),
            fact("contact", list(Stream.ofNullable(criteria.contact()).map(this::name))),
            fact("conversation", Objects.toString(criteria.conversation(), "")),
            fact("kinds", list(criteria.kinds().stream().map(kind -> Texts.of("kind", kind)))),
            fact(
                "urgencies",
                list(criteria.urgencies().stream().map(urgency -> Texts.of("urgency", urgency)))),
            fact("flags", list(criteria.flags().stream().map(flag -> flag.replace("\\", "")))),
            fact(
                "exported",
                Texts.of(
                    "exported",
                    times().full(exportedAt),
                    request.exportedBy().name(),
                    request.exportedBy().id().name())),
            fact("zone", request.zone().getId().replaceFirst("^Z$", "UTC")))
        .filter(fact -> !fact.value().isEmpty())
        .toList();
  }

  private String span(@Nullable Instant from, @Nullable Instant until) {
    return Texts.of(
        "span",
        from == null ? Texts.of("span.open") : times().full(from),
        until == null ? Texts.of("span.now") : times().full(until));
  }

  private String name(McDataId id) {
    return request.names().stream()
        .filter(party -> party.id().equals(id))
        .map(Party::name)
        .findFirst()
        .orElse(id.name());
  }

  private static String list(Stream<String> words) {
    return words.sorted().collect(Collectors.joining(", "));
  }

  private static Fact fact(String key, String value) {
    return new Fact(Texts.of("cover." + key), value);
  }
}
