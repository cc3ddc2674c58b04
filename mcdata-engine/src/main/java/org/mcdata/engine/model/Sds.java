package org.mcdata.engine.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.field.Status;

/**
 * A short data message (TS 23.282 7.4.2.1.1). Start from {@link #of} and refine it.
 *
 * @param sentAt by the sender's clock, in whole seconds
 * @param reporters the group members who are asked for the reports; empty means all of them
 * @param urgency how its sender marked it, which a reply does not inherit
 * @param alert whether it also raises its sender's emergency alert
 */
public record Sds(
    Target to,
    UUID conversationId,
    UUID messageId,
    Instant sentAt,
    @Nullable UUID inReplyTo,
    @Nullable ApplicationId application,
    DispositionRequest reports,
    Set<McDataId> reporters,
    List<Payload> payloads,
    Urgency urgency,
    boolean alert,
    Aliasing aliasing) {
  public static final int MAX_PAYLOADS = 255;

  public Sds {
    if (payloads.isEmpty() || payloads.size() > MAX_PAYLOADS) {
      throw new IllegalArgumentException("a message holds 1 to " + MAX_PAYLOADS + " payloads");
    }
    if (payloads.size() > 1 && payloads.stream().anyMatch(Payload.File.class::isInstance)) {
      throw new IllegalArgumentException("a file is its message's only payload");
    }
    sentAt = sentAt.truncatedTo(ChronoUnit.SECONDS);
    aliasing = requireNonNullElse(aliasing, Aliasing.NONE);
    reporters = Set.copyOf(reporters);
    payloads = List.copyOf(payloads);
  }

  /** An ordinary message. */
  public Sds(
      Target to,
      UUID conversationId,
      UUID messageId,
      Instant sentAt,
      @Nullable UUID inReplyTo,
      @Nullable ApplicationId application,
      DispositionRequest reports,
      Set<McDataId> reporters,
      List<Payload> payloads) {
    this(
        to,
        conversationId,
        messageId,
        sentAt,
        inReplyTo,
        application,
        reports,
        reporters,
        payloads,
        Urgency.NORMAL,
        false,
        Aliasing.NONE);
  }

  /** A message that opens a new conversation and asks for no report. */
  public static Sds of(Target to, Instant sentAt, List<Payload> payloads) {
    return new Sds(
        to,
        UUID.randomUUID(),
        UUID.randomUUID(),
        sentAt,
        null,
        null,
        DispositionRequest.NONE,
        Set.of(),
        payloads);
  }

  public Sds inConversation(UUID conversation) {
    return threaded(conversation, inReplyTo);
  }

  /** A reply joins the original's conversation, however long ago that was. */
  public Sds replyingTo(Sds original) {
    return threaded(original.conversationId, original.messageId);
  }

  public Sds forApplication(ApplicationId id) {
    return new Sds(
        to,
        conversationId,
        messageId,
        sentAt,
        inReplyTo,
        id,
        reports,
        reporters,
        payloads,
        urgency,
        alert,
        aliasing);
  }

  public Sds carrying(List<Payload> others) {
    return new Sds(
        to,
        conversationId,
        messageId,
        sentAt,
        inReplyTo,
        application,
        reports,
        reporters,
        others,
        urgency,
        alert,
        aliasing);
  }

  public Sds asking(DispositionRequest request) {
    return asking(request, Set.of());
  }

  public Sds asking(DispositionRequest request, Set<McDataId> onlyFrom) {
    return new Sds(
        to,
        conversationId,
        messageId,
        sentAt,
        inReplyTo,
        application,
        request,
        onlyFrom,
        payloads,
        urgency,
        alert,
        aliasing);
  }

  /** Imminent peril is for groups only. In a group, either mark starts the group's state. */
  public Sds marked(Urgency mark) {
    return new Sds(
        to,
        conversationId,
        messageId,
        sentAt,
        inReplyTo,
        application,
        reports,
        reporters,
        payloads,
        mark,
        alert,
        aliasing);
  }

  /** An emergency message that raises the sender's alert too. */
  public Sds withAlert() {
    return new Sds(
        to,
        conversationId,
        messageId,
        sentAt,
        inReplyTo,
        application,
        reports,
        reporters,
        payloads,
        Urgency.EMERGENCY,
        true,
        aliasing);
  }

  public Sds withAliasing(Aliasing aliases) {
    return new Sds(
        to,
        conversationId,
        messageId,
        sentAt,
        inReplyTo,
        application,
        reports,
        reporters,
        payloads,
        urgency,
        alert,
        aliases);
  }

  /** Its first enhanced status that is one of these. */
  public Optional<Status> statusAmong(List<Status> statuses) {
    return payloads.stream()
        .flatMap(
            payload ->
                payload instanceof Payload.EnhancedStatus status
                    ? status.among(statuses).stream()
                    : Stream.empty())
        .findFirst();
  }

  public boolean isUrgent() {
    return alert || urgency != Urgency.NORMAL;
  }

  /** The octets that count towards a size limit. */
  public int size() {
    return payloads.stream().mapToInt(Payload::size).sum();
  }

  /** The text and hyperlink payloads, a line each. */
  public String text() {
    StringJoiner lines = new StringJoiner("\n");
    for (Payload payload : payloads) {
      if (payload instanceof Payload.Text text) {
        lines.add(text.text());
      } else if (payload instanceof Payload.Hyperlink link) {
        lines.add(link.url());
      }
    }
    return lines.toString();
  }

  /** The file that it offers, if it does. */
  public Optional<Payload.File> file() {
    return payloads.get(0) instanceof Payload.File file ? Optional.of(file) : Optional.empty();
  }

  /** The first location payload. */
  public Optional<Position> position() {
    return Payload.positionIn(payloads);
  }

  private Sds threaded(UUID conversation, @Nullable UUID original) {
    return new Sds(
        to,
        conversation,
        messageId,
        sentAt,
        original,
        application,
        reports,
        reporters,
        payloads,
        urgency,
        alert,
        aliasing);
  }
}
