package org.mcdata.engine.wire.xml;

import java.util.List;
import java.util.function.Predicate;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;

/**
 * The named lists of users by which ad hoc groups are formed, changed and told of. The names are
 * our own.
 */
public final class AdHocLists {
  public static final String REQUIRED = "required";
  public static final String REMOVE = "remove";

  private static final String MEMBERS = "participants";
  private static final String JOINED = "joined";
  private static final String MISSING = "not-acknowledged";

  private AdHocLists() {}

  public static List<McDataId> named(Body body, String name) {
    return entries(body, name::equals);
  }

  /** Whatever a radio has called its list. */
  public static List<McDataId> participantsIn(Body body) {
    return entries(body, name -> !List.of(REQUIRED, REMOVE, ResourceList.REPORTERS).contains(name));
  }

  public static Part toPart(TemporaryGroup.Notice notice) {
    return ResourceList.together(
        List.of(
            new ResourceList(MEMBERS, notice.members()),
            new ResourceList(JOINED, notice.joined()),
            new ResourceList(MISSING, notice.missing())));
  }

  public static TemporaryGroup.Notice noticeIn(Body body, McDataId group) {
    return new TemporaryGroup.Notice(
        group, named(body, MEMBERS), named(body, JOINED), named(body, MISSING));
  }

  private static List<McDataId> entries(Body body, Predicate<String> wanted) {
    return ResourceList.in(body).stream()
        .filter(list -> wanted.test(String.valueOf(list.name())))
        .flatMap(list -> list.entries().stream())
        .distinct()
        .toList();
  }
}
