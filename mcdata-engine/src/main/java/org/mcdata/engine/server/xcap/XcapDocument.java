package org.mcdata.engine.server.xcap;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.XcapDiff;

/**
 * A document that its reader may have.
 *
 * @param writer is given the origin at which the reader reaches this server. Any thread may call it
 */
record XcapDocument(String tag, Function<String, Part> writer) {
  /** TS 24.484 puts "sip:" before an MCData ID, which has one already. Radios do both. */
  private static final Pattern PROFILE =
      Pattern.compile(
          Pattern.quote(XcapDiff.PROFILES)
              + "(?:sip:)?(sip:[^/]+)/mcdata-user-profile-([1-9]\\d?)\\.xml");

  /** Others' documents are, for a user who does not configure, not there. */
  static Optional<XcapDocument> find(Site site, User reader, String selector) {
    boolean configures = reader.may(Permission.CONFIGURE);
    Matcher profile = PROFILE.matcher(selector);
    if (profile.matches()) {
      int index = Integer.parseInt(profile.group(2));
      return Addresses.of(profile.group(1))
          .flatMap(site::user)
          .filter(
              user ->
                  (configures || user.id().equals(reader.id()))
                      && index <= site.profilesOf(user).names().size())
          .map(
              user ->
                  new XcapDocument(
                      site.revisions().of(user),
                      origin ->
                          new UserProfileXml(site, site.profilesOf(user), index, origin).toPart()));
    } else if (selector.startsWith(XcapDiff.GROUPS)) {
      return Addresses.of(selector.substring(XcapDiff.GROUPS.length()))
          .flatMap(site::group)
          .filter(group -> !group.isTemporary() && (configures || group.has(reader)))
          .map(
              group ->
                  new XcapDocument(
                      site.revisions().of(group), origin -> new GroupXml(site, group).toPart()));
    }
    return Optional.of(
            new XcapDocument(site.revisions().ofService(), origin -> ServiceXml.of(site)))
        .filter(any -> selector.equals(XcapDiff.SERVICE));
  }

  static List<String> allOf(Site site, User user) {
    return Stream.of(
            IntStream.rangeClosed(1, site.profilesOf(user).names().size())
                .mapToObj(index -> XcapDiff.profileOf(user.id(), index)),
            site.groupsOf(user).stream().map(group -> XcapDiff.GROUPS + group.id().uri()),
            Stream.of(XcapDiff.SERVICE))
        .flatMap(some -> some)
        .toList();
  }

  /** The schemas' sizes have 32 bits. */
  static long size(long bytes) {
    return Math.min(bytes, 0xFFFF_FFFFL);
  }
}
