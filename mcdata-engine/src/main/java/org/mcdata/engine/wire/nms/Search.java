package org.mcdata.engine.wire.nms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.wire.MalformedException;

/** The body of a search, or with {@code changedSince} of a synchronisation. */
public record Search(SelectionCriteria selectionCriteria) {
  private static final int USUAL_PAGE = 50;

  public Search {
    requireNonNull(selectionCriteria, "a search needs selectionCriteria");
  }

  /** Every part may be left out. {@code searchCriteria} narrows {@code filter}. */
  public record SelectionCriteria(
      @Nullable Integer maxEntries,
      @Nullable String fromCursor,
      boolean oldestFirst,
      @Nullable String changedSince,
      @Nullable Criteria filter,
      @Nullable CriterionList searchCriteria) {}

  /** The form of OMA Network Message Storage. */
  public record CriterionList(List<Criterion> criterion, @Nullable String logicalOperator) {
    public CriterionList {
      criterion =
          List.copyOf(requireNonNull(criterion, "searchCriteria needs a list named criterion"));
      if (logicalOperator != null && !logicalOperator.equalsIgnoreCase("And")) {
        throw new IllegalArgumentException("the only logicalOperator is And");
      }
    }
  }

  /** One condition of that form. */
  public record Criterion(String type, String name, String value) {
    public Criterion {
      type = requireNonNullElse(type, "");
      name = requireNonNullElse(name, "");
      value = requireNonNullElse(value, "");
    }

    private Criteria narrow(Criteria given) {
      return switch ((type.equalsIgnoreCase("Attribute") ? name : type).toLowerCase(Locale.ROOT)) {
        case "alltextattributes", "textcontent" -> given.saying(given.text() + ' ' + value);
        case "from" -> given.sentBy(Set.of(new McDataId(value)));
        case "to" -> given.sentTo(Set.of(new McDataId(value)));
        case "conversation-id" -> given.inConversation(UUID.fromString(value));
        case "flag" -> {
          if (value.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("a flag can only be asked to be set");
          }
          yield given.flagged(
              Stream.concat(given.flags().stream(), Stream.of(name)).collect(Collectors.toSet()));
        }
        default ->
            throw new IllegalArgumentException(
                "a criterion is AllTextAttributes, Flag, or the Attribute From, To or Conversation-ID; filter has the others");
      };
    }
  }

  public static Search of(Selection selection) {
    return new Search(
        new SelectionCriteria(
            selection.maxEntries(),
            selection.fromCursor(),
            selection.oldestFirst(),
            null,
            selection.criteria(),
            null));
  }

  public static Search since(String cursor, Criteria filter) {
    return new Search(new SelectionCriteria(Selection.MAX_PAGE, null, true, cursor, filter, null));
  }

  public Selection selection() {
    SelectionCriteria asked = selectionCriteria;
    try {
      Criteria criteria = requireNonNullElse(asked.filter, Criteria.ANY);
      for (Criterion criterion :
          asked.searchCriteria == null ? List.<Criterion>of() : asked.searchCriteria.criterion) {
        criteria = criterion.narrow(criteria);
      }
      return new Selection(
          criteria,
          asked.oldestFirst,
          requireNonNullElse(asked.maxEntries, USUAL_PAGE),
          requireNonNullElse(asked.fromCursor, ""));
    } catch (IllegalArgumentException e) {
      throw new MalformedException(String.valueOf(e.getMessage()), e);
    }
  }
}
