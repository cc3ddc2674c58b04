package org.mcdata.engine.model.operations;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * Which lines of the journal are wanted. What is null or empty does not narrow them.
 *
 * @param from the first instant that is wanted
 * @param to the first that is not
 * @param actions in lower case, like {@code signed_in}
 * @param text looked for, in any case, in who, the subject and the reason
 */
public record JournalFilter(
    @Nullable Instant from,
    @Nullable Instant to,
    @Nullable McDataId actor,
    Set<String> actions,
    String text) {
  public static final JournalFilter ALL = new JournalFilter(null, null, null, Set.of(), "");
  public static final int MAX_TEXT = 200;

  public JournalFilter {
    actions = Set.copyOf(actions);
    text = text.strip();
  }
}
