package org.mcdata.console.command.export;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Parties;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.ui.TypedTime;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.StoredObject;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The filters of a search in the message store. */
final class SearchOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--words",
      paramLabel = "TEXT",
      description = "Words, or parts of words, that must all occur.")
  private String words = "";

  @Option(
      names = {"--group", "--to"},
      paramLabel = "NAME",
      description = "Sent to this group or user. May be repeated.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "Sent by this user. May be repeated.")
  private List<String> senders = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "NAME",
      description = "Direct messages to or from this user.")
  private @Nullable String contact;

  @Option(
      names = "--conversation",
      paramLabel = "ID",
      converter = ToUuid.class,
      description = "In this conversation.")
  private @Nullable UUID conversation;

  @Option(names = "--since", paramLabel = "TIME", description = "At this time or later.")
  private @Nullable String since;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "Before this time, or to the end of this day.")
  private @Nullable String until;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      split = ",",
      converter = ToKind.class,
      description = "Any of message, file, data, alarm, release and group.")
  private List<StoredObject.Kind> kinds = new ArrayList<>();

  @Option(
      names = "--priority",
      paramLabel = "LEVEL",
      split = ",",
      converter = ToUrgency.class,
      description = "Any of normal, imminent-peril and emergency.")
  private List<Urgency> urgencies = new ArrayList<>();

  @Option(names = "--flagged", description = "Flagged by the account's owner.")
  private boolean flagged;

  /**
   * All but the filters that name someone. It needs no server, so faults show before signing in.
   */
  Criteria unnamed(ZonedDateTime now) {
    Instant start = time("--since", since, typed -> TypedTime.start(typed, now));
    Instant end = time("--until", until, typed -> TypedTime.end(typed, now, start));
    if (start != null && end != null && !start.isBefore(end)) {
      throw wrong("--since must be earlier than --until");
    }
    if (words.length() > Criteria.MAX_TEXT) {
      throw wrong("--words can hold " + Criteria.MAX_TEXT + " characters at most");
    }
    if (words.contains("\uFFFD")) {
      throw wrong("--words is not in this terminal's encoding, so it would find the wrong things");
    }
    return Criteria.ANY
        .saying(words)
        .between(start, end)
        .inConversation(conversation)
        .ofKinds(Set.copyOf(kinds))
        .marked(Set.copyOf(urgencies))
        .flagged(flagged ? Set.of(StoredObject.FLAGGED) : Set.of());
  }

  Criteria naming(Parties parties, Criteria unnamed) {
    return unnamed
        .sentTo(
            targets.stream()
                .map(name -> parties.named(name, "group or user", party -> true).id())
                .collect(Collectors.toSet()))
        .sentBy(senders.stream().map(name -> parties.user(name).id()).collect(Collectors.toSet()))
        .with(contact == null ? null : parties.user(contact).id());
  }

  private @Nullable Instant time(
      String option, @Nullable String typed, Function<String, Instant> reader) {
    try {
      return typed == null ? null : reader.apply(typed);
    } catch (Problem e) {
      throw wrong(
          "Invalid value for option '"
              + option
              + "': "
              + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
    }
  }

  private ParameterException wrong(String cause) {
    return new ParameterException(command.commandLine(), cause);
  }

  private static final class ToUuid implements ITypeConverter<UUID> {
    @Override
    public UUID convert(String value) {
      if (!value.strip().matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
        throw Converters.notA(value, "a conversation's ID, as --json prints it");
      }
      return UUID.fromString(value.strip());
    }
  }

  private static final class ToKind implements ITypeConverter<StoredObject.Kind> {
    @Override
    public StoredObject.Kind convert(String value) {
      return oneOf(
          value, StoredObject.Kind.values(), "message, file, data, alarm, release or group");
    }
  }

  private static final class ToUrgency implements ITypeConverter<Urgency> {
    @Override
    public Urgency convert(String value) {
      return oneOf(value, Urgency.values(), "normal, imminent-peril or emergency");
    }
  }

  private static <E extends Enum<E>> E oneOf(String value, E[] constants, String expected) {
    String word = Parties.loose(value).replaceFirst("s$", "");
    return Stream.of(constants)
        .filter(constant -> Parties.loose(constant.name()).equals(word))
        .findFirst()
        .orElseThrow(() -> Converters.notA(value, expected));
  }
}
