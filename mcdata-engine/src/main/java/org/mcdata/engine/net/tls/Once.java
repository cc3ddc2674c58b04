package org.mcdata.engine.net.tls;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly value, made when it is first wanted. */
final class Once<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private @Nullable T value;

  Once(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
