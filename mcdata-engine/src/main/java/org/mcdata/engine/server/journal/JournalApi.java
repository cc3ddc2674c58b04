package org.mcdata.engine.server.journal;

import java.util.List;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.routing.ApiCall;

/** {@code GET /api/v1/journal}. */
public final class JournalApi {
  private static final int MAX_PAGE = 1_000;

  private final Journal journal;
  private final Commits commits;

  record Page(List<Journal.Line> lines, Journal.Head head) {}

  public JournalApi(Journal journal, Commits commits) {
    this.journal = journal;
    this.commits = commits;
  }

  public void list(ApiCall call) {
    call.require(Permission.READ_JOURNAL);
    long after = call.number("after", 0, Long.MAX_VALUE, 0);
    int limit = (int) call.number("limit", 1, MAX_PAGE, 100);
    commits.read(() -> new Page(journal.after(after, limit), journal.head()), call::respond);
  }
}
