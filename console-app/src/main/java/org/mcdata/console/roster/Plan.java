package org.mcdata.console.roster;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.SiteView;

/** What a roster would do to a site, as one change that takes effect whole or not at all. */
public final class Plan {
  private static final int MAX_FAULTS_SHOWN = 100;

  private final Roster roster;
  private final List<Fault> faults;
  private final List<Change> changes;
  private final List<SiteChange.Edit> edits;
  private final Map<String, String> generated;

  /**
   * Gives a change to a site, and waits. It fails with a {@link SiteRefusal} if nothing changed.
   */
  public interface Applier {
    List<Difference> apply(SiteChange change);
  }

  Plan(
      Roster roster,
      List<Fault> faults,
      List<Change> changes,
      List<SiteChange.Edit> edits,
      Map<String, String> generated) {
    this.roster = roster;
    this.faults = faults;
    this.changes = changes;
    this.edits = edits;
    this.generated = generated;
  }

  /** {@code generates} says whether listed users who have no password get one. */
  public static Plan of(Roster roster, SiteView site, boolean generates) {
    return new Planner(roster, site, generates).plan();
  }

  public int faultCount() {
    return faults.size();
  }

  /** The first hundred, from the top. */
  public List<Fault> faults() {
    return faults.stream().limit(MAX_FAULTS_SHOWN).toList();
  }

  /** How many faults there are, and what follows from that. */
  public String verdict() {
    return Words.of(
        faults.size() > MAX_FAULTS_SHOWN ? "roster.faulty.many" : "roster.faulty",
        roster.source().file(),
        faults.size(),
        MAX_FAULTS_SHOWN);
  }

  public List<String> notes() {
    return roster.notes();
  }

  public boolean generatesPasswords() {
    return !generated.isEmpty();
  }

  /** Asks the site, since only it knows whether a password in the file is new. */
  public Outcome rehearse(Applier site) {
    return outcome(submit(change().asDryRun(), site));
  }

  /**
   * The passwords are on disk before they are in force, and are removed only if the site says no.
   *
   * @param credentials a new file for them; unused if none are generated
   */
  public Outcome carryOut(Applier site, @Nullable Path credentials) {
    SiteChange change = change();
    if (generated.isEmpty()) {
      return outcome(submit(change, site));
    }
    Credentials.write(requireNonNull(credentials), generated);
    try {
      return outcome(submit(change, site));
    } catch (SiteRefusal e) {
      Credentials.discard(credentials);
      throw e;
    } catch (Problem e) {
      throw new Problem(Words.of("roster.credentials.kept", Words.explain(e), credentials), e);
    }
  }

  private SiteChange change() {
    if (!faults.isEmpty()) {
      throw new Problem(verdict());
    }
    return new SiteChange(
        edits, false, Words.of("roster.reason", Words.line(roster.source().file(), 255)));
  }

  private List<Difference> submit(SiteChange change, Applier site) {
    try {
      return edits.isEmpty() ? List.of() : site.apply(change);
    } catch (CompletionException e) {
      throw e.getCause() instanceof Problem problem ? placed(problem) : e;
    } catch (Problem e) {
      throw placed(e);
    }
  }

  /** The site knows of entries, and whoever has the file of rows. */
  private Problem placed(Problem problem) {
    if (!(problem instanceof SiteRefusal refusal)) {
      return problem;
    }
    Column column =
        switch (refusal.key()) {
          case Keys.DISPLAY_NAME -> Column.DISPLAY_NAME;
          case "password" -> Column.PASSWORD;
          default ->
              refusal.key().equals(Keys.ROLE)
                      || refusal.reason() == SiteRefusal.Reason.LAST_ADMINISTRATOR
                  ? Column.ROLE
                  : Column.NAME;
        };
    String said = String.valueOf(refusal.getMessage());
    String sentence =
        roster.users().stream()
            .filter(user -> user.name().equalsIgnoreCase(refusal.entry()))
            .findFirst()
            .map(user -> roster.header().fault(user.row(), column, said).describe())
            .orElse(said);
    return new SiteRefusal(
        refusal.reason(), refusal.entry(), refusal.key(), Words.of("roster.refused", sentence));
  }

  private Outcome outcome(List<Difference> differences) {
    Set<String> newPasswords =
        differences.stream()
            .filter(Difference::password)
            .map(Difference::name)
            .collect(Collectors.toSet());
    List<Change> all =
        changes.stream()
            .map(
                change ->
                    change.password() == Change.Password.GIVEN
                            && !change.added()
                            && !newPasswords.contains(change.name())
                        ? change.keepingPassword()
                        : change)
            .toList();
    return new Outcome(
        all.stream().filter(Change::changesAnything).toList(),
        (int) all.stream().filter(change -> !change.changesAnything()).count(),
        generated.size(),
        all.stream()
            .filter(change -> change.password() == Change.Password.NONE)
            .map(Change::name)
            .toList());
  }
}
