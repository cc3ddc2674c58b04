package org.mcdata.engine.model.field;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;

/**
 * An ad hoc group (TS 23.282 7.17), or groups that have been joined into one. Address it as any
 * group. Its members are affiliated to it without asking.
 *
 * @param view as this reader has it. For a reader who is neither its initiator nor may manage it,
 *     an ad hoc group's criteria and lists are left out
 * @param expiresAt null for joined groups, which last until they are released. A session or an
 *     alert keeps it past this
 * @param missing required members who have not joined its session
 */
public record TemporaryGroup(
    Profile.GroupView view,
    McDataId initiator,
    Formation formation,
    Instant since,
    @Nullable Instant expiresAt,
    List<McDataId> missing) {
  /** No name in a site has a tilde. */
  public static final String AD_HOC = "adhoc~";

  public static final String JOINED = "joined~";

  public TemporaryGroup {
    missing = List.copyOf(missing);
  }

  public static boolean isAdHoc(McDataId group) {
    return group.name().startsWith(AD_HOC);
  }

  public static boolean isTemporary(McDataId group) {
    return isAdHoc(group) || group.name().startsWith(JOINED);
  }

  public McDataId id() {
    return view.id();
  }

  public Target target() {
    return new Target.ToGroup(id());
  }

  /**
   * Who would be in a group, apart from its initiator.
   *
   * @param limit on those and the initiator together
   */
  public record Preview(List<McDataId> members, int limit) {
    public boolean isTooMany() {
      return members.size() >= limit;
    }
  }

  /**
   * The server's word to an ad hoc group's initiator (TS 23.282 7.17.2.10).
   *
   * @param joined those who are in its session
   * @param members none once it has ended
   */
  public record Notice(
      McDataId group, List<McDataId> members, List<McDataId> joined, List<McDataId> missing) {}
}
