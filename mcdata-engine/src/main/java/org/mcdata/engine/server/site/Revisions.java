package org.mcdata.engine.server.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mcdata.engine.support.Digests;
import org.mcdata.engine.wire.FileHash;

/** Tags that change whenever what a client is told does. Each is worked out when first wanted. */
public final class Revisions {
  private final Site site;
  private final Map<String, JsonTree> entries;
  private final Map<String, String> known = new ConcurrentHashMap<>();
  private final String service;

  Revisions(Site site, JsonTree service, Map<String, JsonTree> entries) {
    this.site = site;
    this.entries = entries;
    this.service = digest(service.canonical());
  }

  public String ofService() {
    return service;
  }

  /** It covers the members' names and limits, and whether they are enabled. */
  public String of(Group group) {
    return known.computeIfAbsent(
        group.name(),
        name ->
            digest(
                service
                    + canonical(name)
                    + group.members().stream()
                        .flatMap(member -> site.user(member).stream())
                        .map(
                            user ->
                                user.id().uri()
                                    + user.displayName()
                                    + user.maxGroupBytes()
                                    + group.letsTransmit(user))
                        .toList()));
  }

  /** It covers the user's groups and the service too. */
  public String of(User user) {
    return digest(
        service
            + canonical(user.name())
            + site.emergencyTargetOf(user)
            + site.aliases().stream().map(this::of).toList()
            + site.groupsOf(user).stream().map(this::of).toList());
  }

  private String of(Alias alias) {
    return known.computeIfAbsent(alias.name(), name -> digest(canonical(name)));
  }

  static String digest(String text) {
    return HexFormat.of()
        .formatHex(Digests.named(FileHash.USUAL).digest(text.getBytes(UTF_8)), 0, 8);
  }

  private String canonical(String name) {
    return requireNonNull(entries.get(name)).canonical();
  }
}
