package org.mcdata.engine.server.field;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.affiliation.Impositions;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.Automation;
import org.mcdata.engine.server.site.User;

/**
 * Applies the rules that affiliate a user or activate an alias by criteria (annex A.3). A rule acts
 * when its criteria come to be met or cease to be, so what a user then does by hand stands.
 */
public final class Automations implements DeviceListener {
  private static final Duration CLOCK_CHECK = Duration.ofSeconds(10);

  private final Core core;
  private final Devices devices;
  private final Picture picture;
  private final Impositions impositions;
  private final Map<Subject, Standing> standings = new HashMap<>();
  private final Set<McDataId> due = new LinkedHashSet<>();
  private Map<McDataId, Rule> rules = Map.of();

  /** The target is a group or an alias. */
  private record Subject(McDataId user, McDataId target) {}

  private record Standing(boolean on, boolean off) {}

  private record Rule(
      McDataId target,
      Set<String> users,
      Predicate<McDataId> on,
      Optional<Predicate<McDataId>> off,
      boolean locked,
      boolean timed,
      BiConsumer<User, Boolean> apply) {
    Standing of(McDataId user) {
      boolean met = on.test(user);
      return new Standing(met, off.map(until -> until.test(user)).orElse(!met));
    }
  }

  /** What held before a restart is taken as acted on, for those who are still on duty. */
  public Automations(Core core, Devices devices, Picture picture, Impositions impositions) {
    this.core = core;
    this.devices = devices;
    this.picture = picture;
    this.impositions = impositions;
    compile();
    rules
        .values()
        .forEach(
            rule ->
                core.site().idsOf(rule.users()).stream()
                    .filter(user -> !picture.affiliations().groupsOf(user).isEmpty())
                    .forEach(
                        user -> standings.put(new Subject(user, rule.target()), rule.of(user))));
    picture.listen(this::lookAt);
    picture.zones().onChange(this::recompile);
    core.onSiteChange(before -> recompile());
    core.scheduler().every(CLOCK_CHECK, this::followClock);
    impositions.lockBy(this::isLocked);
    picture.aliases().lockBy(this::isLocked);
  }

  /** The groups that a user's profile has them affiliate to on being told of an alert. */
  public void alerted(Set<McDataId> users) {
    users.stream()
        .flatMap(id -> core.site().user(id).stream())
        .forEach(
            user ->
                user.alertGroups().stream()
                    .flatMap(name -> core.site().group(name).stream())
                    .filter(
                        group -> !picture.affiliations().membersOf(group.id()).contains(user.id()))
                    .forEach(
                        group ->
                            impositions.impose(user, group.id(), true, null, "told of an alert")));
  }

  @Override
  public void signedIn(Device device) {
    lookAt(device.user().id());
  }

  @Override
  public void loggedOff(Device device) {
    rules.keySet().forEach(target -> standings.remove(new Subject(device.user().id(), target)));
  }

  private boolean isLocked(User user, McDataId target) {
    return Optional.ofNullable(rules.get(target))
        .filter(
            rule ->
                rule.locked() && rule.users().contains(user.name()) && rule.on().test(user.id()))
        .isPresent();
  }

  private void followClock() {
    rules.values().stream()
        .filter(Rule::timed)
        .forEach(rule -> core.site().idsOf(rule.users()).forEach(this::lookAt));
  }

  private void recompile() {
    compile();
    standings
        .keySet()
        .removeIf(
            subject ->
                Optional.ofNullable(rules.get(subject.target()))
                    .filter(
                        rule ->
                            core.site()
                                .user(subject.user())
                                .filter(user -> rule.users().contains(user.name()))
                                .isPresent())
                    .isEmpty());
    if (!rules.isEmpty()) {
      devices.signedIn().forEach(this::signedIn);
    }
  }

  private void compile() {
    rules = new LinkedHashMap<>();
    core.site()
        .aliases()
        .forEach(
            alias ->
                alias
                    .automation()
                    .ifPresent(
                        rule ->
                            add(
                                alias.id(),
                                alias.users(),
                                rule,
                                (user, on) -> picture.aliases().applyRule(user, alias, on))));
    core.site()
        .groups()
        .forEach(
            group ->
                group
                    .automation()
                    .ifPresent(
                        rule ->
                            add(
                                group.id(),
                                group.members(),
                                rule,
                                (user, on) ->
                                    impositions.impose(user, group.id(), on, null, "by a rule"))));
  }

  private void add(
      McDataId target, Set<String> users, Automation rule, BiConsumer<User, Boolean> apply) {
    rules.put(
        target,
        new Rule(
            target,
            users,
            picture.meets(rule.when(), null),
            rule.until().map(until -> picture.meets(until, null)),
            rule.locked(),
            rule.goesByTime(),
            apply));
  }

  /** Later, so that no rule runs in the middle of the change that it follows. */
  private void lookAt(McDataId user) {
    if (!rules.isEmpty() && due.add(user) && due.size() == 1) {
      core.scheduler()
          .execute(
              () -> {
                List<McDataId> users = List.copyOf(due);
                due.clear();
                users.stream()
                    .filter(id -> !devices.signedIn(id).isEmpty())
                    .flatMap(id -> core.site().user(id).stream())
                    .forEach(this::apply);
              });
    }
  }

  private void apply(User user) {
    for (Rule rule : rules.values()) {
      if (rule.users().contains(user.name())) {
        Standing now = rule.of(user.id());
        Standing before =
            requireNonNullElse(
                standings.put(new Subject(user.id(), rule.target()), now),
                new Standing(false, true));
        if (now.on() && !before.on()) {
          rule.apply().accept(user, true);
        } else if (now.off() && !before.off()) {
          rule.apply().accept(user, false);
        }
      }
    }
  }
}
