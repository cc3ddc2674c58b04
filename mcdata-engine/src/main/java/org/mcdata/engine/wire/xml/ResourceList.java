package org.mcdata.engine.wire.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/** A list of users (RFC 4826): the target of a direct message, or those asked for reports. */
public record ResourceList(@Nullable String name, List<McDataId> entries) {
  /** On a group message, the list of this name holds the only members who are to report. */
  public static final String REPORTERS = "disposition-reporters";

  private static final String NAMESPACE = "urn:ietf:params:xml:ns:resource-lists";

  private static final Repeats<List<ResourceList>> REPEATS =
      new Repeats<>(ResourceList::decode, lists -> true);

  public ResourceList {
    entries = List.copyOf(entries);
  }

  public static ResourceList of(McDataId only) {
    return new ResourceList(null, List.of(only));
  }

  public static List<ResourceList> in(Body body) {
    List<ResourceList> lists = new ArrayList<>();
    for (Bytes xml : body.all(MediaTypes.RESOURCE_LISTS)) {
      lists.addAll(REPEATS.read(xml));
    }
    return lists;
  }

  /** The one user that a body's lists name, if they name exactly one. */
  public static Optional<McDataId> singleIn(Body body) {
    List<McDataId> named = new ArrayList<>();
    for (ResourceList list : in(body)) {
      named.addAll(list.entries);
    }
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  static List<ResourceList> decode(Bytes xml) {
    List<ResourceList> lists = new ArrayList<>();
    for (XmlElement child : XmlElement.parse(xml, "resource-lists").children()) {
      if (child.name().equals("list")) {
        List<McDataId> entries = new ArrayList<>();
        addEntries(child, entries);
        lists.add(new ResourceList(child.attribute("name").orElse(null), entries));
      }
    }
    return lists;
  }

  public Part toPart() {
    return ofUris(name, entries.stream().map(McDataId::uri).toList());
  }

  static Part together(List<ResourceList> lists) {
    XmlWriter out = root();
    lists.forEach(list -> write(out, list.name, list.entries.stream().map(McDataId::uri).toList()));
    return out.toPart(MediaTypes.RESOURCE_LISTS);
  }

  static Part ofUris(@Nullable String name, List<String> uris) {
    return write(root(), name, uris).toPart(MediaTypes.RESOURCE_LISTS);
  }

  private static XmlWriter root() {
    return new XmlWriter().start("resource-lists", "xmlns", NAMESPACE);
  }

  private static XmlWriter write(XmlWriter out, @Nullable String name, List<String> uris) {

    if (name == null) {
      out.start("list");
    } else {
      out.start("list", "name", name);
    }
    uris.forEach(uri -> out.start("entry", "uri", uri).end());
    return out.end();
  }

  private static void addEntries(XmlElement list, List<McDataId> entries) {
    for (XmlElement child : list.children()) {
      if (child.name().equals("entry")) {
        entries.add(Identities.parse(child.attribute("uri").orElse("")));
      } else {
        addEntries(child, entries);
      }
    }
  }
}
