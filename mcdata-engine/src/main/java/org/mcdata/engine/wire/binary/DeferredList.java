package org.mcdata.engine.wire.binary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MalformedException;

/**
 * DEFERRED LIST ACCESS RESPONSE: the offers that await a user, as three parallel lists. The group
 * ID of a one-to-one offer is empty.
 *
 * <pre>
 * 0C | count | count × 78 (URL) | count × 7B (group) | count × 52 (FD SIGNALLING PAYLOAD)
 * </pre>
 */
public record DeferredList(List<Item> items) implements Signalling {
  public static final int MAX_ITEMS = 255;

  static final int TYPE = 0x0C;

  /** DEFERRED LIST ACCESS REQUEST, which has no fields. */
  public record Request() implements Signalling {
    static final int TYPE = 0x0B;

    @Override
    public Bytes encode() {
      return new OctetWriter().octet(TYPE).toBytes();
    }
  }

  /** One offer, which names its sender in IE 51. */
  public record Item(FdSignalling offer, @Nullable McDataId group) {}

  public DeferredList {
    if (items.size() > MAX_ITEMS) {
      throw new MalformedException("a deferred list has over " + MAX_ITEMS + " items");
    }
    items = List.copyOf(items);
  }

  @Override
  public Bytes encode() {
    OctetWriter out = new OctetWriter().octet(TYPE).octet(items.size());
    items.forEach(
        item ->
            out.tagged(
                OptionalElements.PAYLOAD, FdSignalling.urlPayload(item.offer.url().orElse(""))));
    items.forEach(
        item ->
            out.tagged(
                OptionalElements.GROUP,
                item.group == null ? Bytes.EMPTY : Bytes.utf8(item.group.uri())));
    items.forEach(item -> out.tagged(OptionalElements.DEFERRED_OFFER, item.offer.encode()));
    return out.toBytes();
  }

  static DeferredList read(OctetReader in) {
    in.octet();
    OptionalElements rest = new OptionalElements(in);
    List<Bytes> groups = rest.all(OptionalElements.GROUP);
    List<Item> items = new ArrayList<>();
    for (Bytes encoded : rest.all(OptionalElements.DEFERRED_OFFER)) {
      OctetReader offer = new OctetReader(encoded);
      if (offer.octet() != FdSignalling.TYPE) {
        throw new MalformedException("a deferred item is not an FD SIGNALLING PAYLOAD");
      }
      Bytes group = items.size() < groups.size() ? groups.get(items.size()) : Bytes.EMPTY;
      items.add(
          new Item(
              FdSignalling.read(offer), group.isEmpty() ? null : Identities.parse(group.asUtf8())));
    }
    return new DeferredList(items);
  }
}
