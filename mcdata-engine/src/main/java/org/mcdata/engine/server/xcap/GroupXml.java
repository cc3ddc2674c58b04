package org.mcdata.engine.server.xcap;

import java.util.List;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.ServiceConfig;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.XmlWriter;

/** A group as the document of TS 24.481 7.2. */
record GroupXml(Site site, Group group) {
  static final String POLICY = "urn:ietf:params:xml:ns:common-policy";
  private static final int UTF_8_AT_IANA = 106;

  Part toPart() {
    List<User> members =
        group.members().stream().flatMap(name -> site.user(name).stream()).toList();
    XmlWriter out =
        new XmlWriter()
            .start(
                "group",
                "xmlns",
                "urn:oma:xml:poc:list-service",
                "xmlns:rl",
                "urn:ietf:params:xml:ns:resource-lists",
                "xmlns:cp",
                POLICY,
                "xmlns:ocp",
                "urn:oma:xml:xdm:common-policy",
                "xmlns:oxe",
                "urn:oma:xml:xdm:extensions",
                "xmlns:mcpttgi",
                "urn:3gpp:ns:mcpttGroupInfo:1.0")
            .start("list-service", "uri", group.id().uri())
            .leaf("display-name", group.displayName())
            .start("list");
    members.forEach(member -> writeMember(out, member));
    out.end().start("cp:ruleset");
    writeRules(out, members);
    out.end().start("oxe:supported-services");
    for (Service service : List.of(Service.SDS, Service.FD)) {
      out.start("oxe:service", "enabler", service.icsi()).end();
    }
    out.end();
    writeSettings(out);
    return out.toPart("application/vnd.oma.poc.groups+xml");
  }

  private static void writeMember(XmlWriter out, User member) {
    out.start("entry", "uri", member.id().uri())
        .leaf("rl:display-name", member.displayName())
        .start("mcpttgi:mcdata-mcdata-id", "uri", member.id().uri())
        .end();
    if (member.maxBytes(true) != Long.MAX_VALUE) {
      out.leaf("mcpttgi:mcdata-max-data-in-single-request", member.maxBytes(true));
    }
    out.end();
  }

  private void writeRules(XmlWriter out, List<User> members) {
    out.start("cp:rule", "id", "members")
        .start("cp:conditions")
        .leaf("ocp:is-list-member", "")
        .end()
        .start("cp:actions")
        .leaf("mcpttgi:on-network-allow-getting-member-list", true)
        .leaf("mcpttgi:mcdata-allow-emergency-alert", group.emergencyAlerts())
        .leaf(
            "mcpttgi:mcdata-allow-transmit-data-in-this-group",
            members.stream().allMatch(group::letsTransmit))
        .end()
        .end();
    if (!members.stream().allMatch(group::letsTransmit)
        && members.stream().anyMatch(group::letsTransmit)) {
      out.start("cp:rule", "id", "transmitters").start("cp:conditions").start("cp:identity");
      members.stream()
          .filter(group::letsTransmit)
          .forEach(member -> out.start("cp:one", "id", member.id().uri()).end());
      out.end()
          .end()
          .start("cp:actions")
          .leaf("mcpttgi:mcdata-allow-transmit-data-in-this-group", true)
          .end()
          .end();
    }
  }

  /** Protection is stated, since its absence would mean that a radio must encrypt. */
  private void writeSettings(XmlWriter out) {
    ServiceConfig service = site.service();
    out.leaf("mcpttgi:mcdata-protect-media", false)
        .leaf("mcpttgi:mcdata-protect-transmission-control", false)
        .leaf("mcpttgi:preconfigured-group-use-only", group.preconfiguredOnly())
        .leaf("mcpttgi:mcdata-allow-short-data-service", group.sds())
        .leaf("mcpttgi:mcdata-allow-file-distribution", group.files())
        .leaf("mcpttgi:mcdata-allow-conversation-management", true)
        .leaf("mcpttgi:mcdata-on-network-group-priority", group.priority())
        .leaf(
            "mcpttgi:mcdata-on-network-max-data-size-for-SDS",
            Math.min(group.maxSdsBytes(), service.maxSdsBytes()))
        .leaf(
            "mcpttgi:mcdata-on-network-max-data-size-for-FD",
            XcapDocument.size(Math.min(group.maxFileBytes(), service.files().maxBytes())))
        .leaf(
            "mcpttgi:mcdata-on-network-max-data-size-auto-recv",
            XcapDocument.size(group.autoReceiveBytes().orElse(service.files().autoReceiveBytes())))
        .leaf("mcpttgi:mcdata-allow-enhanced-status", !group.statuses().isEmpty())
        .leaf("mcpttgi:mcdata-default-charset", UTF_8_AT_IANA);
    out.start("mcpttgi:mcdata-enhanced-status-operational-values");
    group
        .statuses()
        .forEach(
            status ->
                out.start("mcpttgi:status", "id", Integer.toString(status.id()))
                    .start("mcpttgi:shortText")
                    .leaf("mcpttgi:langText", status.label())
                    .end()
                    .end());
  }
}
