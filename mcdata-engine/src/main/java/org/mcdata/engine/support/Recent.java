package org.mcdata.engine.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A map that forgets its oldest entry when it has too many. */
public final class Recent<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1;
  private static final int USUAL_MOST = 10_000;

  private final int most;

  public Recent() {
    this(USUAL_MOST);
  }

  public Recent(int most) {
    this(most, false);
  }

  private Recent(int most, boolean byUse) {
    super(16, 0.75f, byUse);
    this.most = most;
  }

  /** One in which reading an entry also makes it the newest. */
  public static <K, V> Recent<K, V> byUse(int most) {
    return new Recent<>(most, true);
  }

  public Optional<V> find(K key) {
    return Optional.ofNullable(get(key));
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > most;
  }
}
