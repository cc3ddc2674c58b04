package org.mcdata.engine.server.nms;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.wire.MalformedException;

/** What a flag may be. */
final class Flags {
  private static final Pattern FORM = Pattern.compile("[\\\\$]?[\\p{L}\\p{N}_.-]+");
  private static final List<String> KNOWN =
      List.of(StoredObject.SEEN, StoredObject.FLAGGED, StoredObject.RECENT, StoredObject.KEPT);

  private Flags() {}

  /** Those that only the server sets can still be cleared. */
  static String checked(@Nullable String given, boolean toSet) {
    if (given == null
        || given.length() > StoredObject.MAX_FLAG_LENGTH
        || !FORM.matcher(given).matches()) {
      throw new MalformedException(
          "a flag is one word of at most "
              + StoredObject.MAX_FLAG_LENGTH
              + " characters, such as \\Seen");
    }
    String flag = KNOWN.stream().filter(given::equalsIgnoreCase).findFirst().orElse(given);
    if (toSet && (flag.equals(StoredObject.RECENT) || flag.equals(StoredObject.KEPT))) {
      throw new MalformedException("only the server sets " + flag);
    }
    return flag;
  }

  static Set<String> counted(Set<String> flags) {
    if (flags.size() > StoredObject.MAX_FLAGS) {
      throw new StoreRefusal(
          StoreRefusal.Reason.TOO_MANY,
          "an object has at most " + StoredObject.MAX_FLAGS + " flags");
    }
    return flags;
  }
}
