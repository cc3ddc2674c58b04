package org.mcdata.console.command.client;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.export.PayloadJson;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.TemporaryGroup;

/**
 * Prints messages, files, alerts and reports: for a person by display name, or for a script as JSON
 * lines.
 */
public final class Transcript {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
  private static final String UNVERIFIED = "(unverified) ";
  private static final String INDENT = " ".repeat(10);

  private final Terminal terminal;
  private final boolean json;
  private final Map<McDataId, String> displayNames = new ConcurrentHashMap<>();
  private final Map<McDataId, List<Status>> statuses = new ConcurrentHashMap<>();

  public Transcript(Terminal terminal, boolean json) {
    this.terminal = terminal;
    this.json = json;
  }

  public void nameFrom(Profile profile) {
    profile.users().forEach(user -> displayNames.put(user.id(), user.displayName()));
    profile.groups().forEach(group -> displayNames.put(group.id(), group.displayName()));
    profile.field().aliases().forEach(alias -> displayNames.put(alias.id(), alias.displayName()));
    profile.groups().forEach(group -> statuses.put(group.id(), group.statuses()));
  }

  public void print(ReceivedSds message) {
    terminal.result(json ? asJson(message) : asText(message));
  }

  /** A file that is whole on disk. */
  public void print(ReceivedSds offer, Path saved) {
    terminal.result(
        json
            ? withFile(headed("file", offer), offer).put("path", saved.toString()).toString()
            : asText(offer)
                + System.lineSeparator()
                + INDENT
                + "saved as "
                + Terminal.printable(saved.toString()));
  }

  /** An alert has no time of its own, so it is given the time at which it came. */
  public void print(Alert alert) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    terminal.result(json ? asJson(alert, now) : TIME.format(now) + "  " + asText(alert));
  }

  public void print(Report report) {
    String disposition = report.disposition().name().toLowerCase(Locale.ROOT);
    terminal.result(
        json
            ? line("report", report.recipient().uri(), null, "")
                .put("disposition", disposition)
                .put("to", report.sender().uri())
                .put("id", report.messageId().toString())
                .put("sentAt", report.at().toString())
                .toString()
            : TIME.format(report.at()) + "  " + describe(report, disposition.replace('_', ' ')));
  }

  /** It is the server that reports a deposit, and it says nothing of the recipient's radio. */
  private String describe(Report report, String disposition) {
    return report.disposition() == Disposition.STORED
        ? "Message "
            + report.messageId()
            + " is in the store of "
            + name(report.recipient())
            + ", and not known to be on a device"
        : name(report.recipient())
            + " reports "
            + disposition
            + " for message "
            + report.messageId();
  }

  public void note(String text) {
    terminal.result(json ? line("note", null, null, text).toString() : "--------  " + text);
  }

  public static String describe(@Nullable Position position) {
    return position == null
        ? "(position unknown)"
        : String.format(
            Locale.ROOT, "(position %.5f, %.5f)", position.latitude(), position.longitude());
  }

  public static ObjectNode withPosition(ObjectNode line, @Nullable Position position) {
    if (position == null) {
      return line.putNull("position");
    }
    line.putObject("position")
        .put("latitude", position.latitude())
        .put("longitude", position.longitude());
    return line;
  }

  private String asText(Alert alert) {
    String whose = name(alert.user()) + " to " + name(alert.to().id());
    String doubt = alert.unverified() ? UNVERIFIED : "";
    return alert.active()
        ? "EMERGENCY ALERT  " + doubt + whose + " " + describe(alert.position())
        : "ALERT CANCELLED  " + doubt + whose + ", by " + name(alert.by());
  }

  /** Further lines are indented, so that none can pass for another message. */
  private String asText(ReceivedSds message) {
    Sds sds = message.sds();
    String content =
        sds.payloads().stream()
            .map(payload -> describe(payload, statusesOf(sds)))
            .flatMap(String::lines)
            .map(Terminal::printable)
            .collect(Collectors.joining(System.lineSeparator() + INDENT));
    String verb = sds.inReplyTo() == null ? " to " : " replies to ";
    String mark =
        switch (sds.urgency()) {
          case NORMAL -> "";
          case IMMINENT_PERIL -> "IMMINENT PERIL  ";
          case EMERGENCY -> "EMERGENCY  ";
        };
    return TIME.format(sds.sentAt())
        + "  "
        + mark
        + (message.unverified() ? UNVERIFIED : "")
        + name(message.from(), sds.aliasing().from())
        + verb
        + name(sds.to().id(), sds.aliasing().to())
        + ": "
        + content;
  }

  private String name(McDataId user, @Nullable McDataId alias) {
    return alias == null ? name(user) : name(user) + " (" + name(alias) + ")";
  }

  /** Only a client that follows the control room's events learns a temporary group's name. */
  private String name(McDataId id) {
    String otherwise = id.name();
    if (TemporaryGroup.isTemporary(id)) {
      otherwise = TemporaryGroup.isAdHoc(id) ? "an ad hoc group" : "joined groups";
    }
    return Terminal.printable(displayNames.getOrDefault(id, otherwise));
  }

  private List<Status> statusesOf(Sds message) {
    return statuses.getOrDefault(message.to().id(), List.of());
  }

  private static String describe(Payload payload, List<Status> known) {
    if (payload instanceof Payload.Text text) {
      return text.text();
    } else if (payload instanceof Payload.Hyperlink link) {
      return link.url();
    } else if (payload instanceof Payload.Location at) {
      return describe(at.position());
    } else if (payload instanceof Payload.EnhancedStatus status) {
      return status
          .among(known)
          .map(found -> "(status " + found.label() + ")")
          .orElse("(a status that is not known here)");
    } else if (payload instanceof Payload.File file) {
      String size = file.bytes() < 0 ? "" : ", " + Words.size(file.bytes());
      return ("(file " + file.safeName() + size + ") " + file.description()).strip();
    }
    return "(" + payload.size() + " bytes of data)";
  }

  private String asJson(ReceivedSds message) {
    if (message.sds().file().isPresent()) {
      return withFile(headed("offer", message), message).toString();
    }
    Sds sds = message.sds();
    ObjectNode line = headed("message", message).putNull("status");
    sds.statusAmong(statusesOf(sds))
        .ifPresent(
            status -> line.putObject("status").put("id", status.id()).put("label", status.label()));
    return line.set("payloads", PayloadJson.of(sds.payloads())).toString();
  }

  private static ObjectNode headed(String type, ReceivedSds message) {
    Sds sds = message.sds();
    return addressed(type, message.from(), sds.to(), sds.text())
        .put("fromAlias", uriOf(sds.aliasing().from()))
        .put("toAlias", uriOf(sds.aliasing().to()))
        .put("urgency", sds.urgency().name().toLowerCase(Locale.ROOT))
        .put("id", sds.messageId().toString())
        .put("conversation", sds.conversationId().toString())
        .put("inReplyTo", Objects.toString(sds.inReplyTo(), null))
        .put("sentAt", sds.sentAt().toString())
        .put("unverified", message.unverified());
  }

  private static @Nullable String uriOf(@Nullable McDataId alias) {
    return alias == null ? null : alias.uri();
  }

  /** The name is the safe one, since a script may well make a path of it. */
  private static ObjectNode withFile(ObjectNode line, ReceivedSds offer) {
    Payload.File file = offer.sds().file().orElseThrow();
    line.put("text", file.description()).put("name", file.safeName());
    return file.bytes() < 0 ? line.putNull("size") : line.put("size", file.bytes());
  }

  private static String asJson(Alert alert, Instant now) {
    String text =
        alert.active()
            ? "Emergency alert " + describe(alert.position())
            : "Emergency alert cancelled";
    ObjectNode line =
        addressed("alert", alert.user(), alert.to(), text)
            .put("active", alert.active())
            .put("by", alert.by().uri())
            .put("receivedAt", now.toString())
            .put("unverified", alert.unverified());
    return withPosition(line, alert.position()).toString();
  }

  private static ObjectNode addressed(String type, McDataId from, Target to, String text) {
    String target = to.id().uri();
    return line(type, from.uri(), to instanceof Target.ToGroup ? target : null, text)
        .put("to", target);
  }

  /** Every line has these four, so that a script can read any of them the same way. */
  private static ObjectNode line(
      String type, @Nullable String from, @Nullable String group, String text) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("type", type)
        .put("from", from)
        .put("group", group)
        .put("text", text);
  }
}
