package org.mcdata.engine.server.messagestore;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mcdata.engine.model.Bytes;

/**
 * A set of account numbers, at about one octet each: the steps between them, seven bits at a time.
 */
public record Holders(Bytes octets) {
  public static final Holders NONE = new Holders(Bytes.EMPTY);

  public static Holders of(IntStream accounts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int last = 0;
    BitSet all = new BitSet();
    accounts.forEach(all::set);
    for (int account = all.nextSetBit(0); account >= 0; account = all.nextSetBit(account + 1)) {
      int step = account - last;
      for (; step > 0x7F; step >>>= 7) {
        out.write(step | 0x80);
      }
      out.write(step);
      last = account;
    }
    return new Holders(Bytes.of(out.toByteArray()));
  }

  public static Holders only(int account) {
    return of(IntStream.of(account));
  }

  public IntStream stream() {
    IntStream.Builder accounts = IntStream.builder();
    int account = 0;
    int shift = 0;
    for (byte octet : octets.toArray()) {
      account += (octet & 0x7F) << shift;
      shift += 7;
      if (octet >= 0) {
        accounts.add(account);
        shift = 0;
      }
    }
    return accounts.build();
  }

  boolean has(int account) {
    return stream().anyMatch(holder -> holder == account);
  }

  public boolean isEmpty() {
    return octets.isEmpty();
  }

  Holders without(int account) {
    return of(stream().filter(holder -> holder != account));
  }
}
