package org.mcdata.console.bench.rig;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Target;

/** A site of numbered radios and two dispatchers, with default settings but for those given. */
public final class BenchSite {
  /** Who sits at the console. */
  public static final String CONTROL = "control";

  /** Another dispatcher, with no window. */
  public static final String DESK = "desk";

  /** A field user beside the numbered ones, whose alerts go to {@link #CONTROL}. */
  public static final String CREW = "crew";

  public static final String ADMINISTRATOR = "admin";

  /** The group of {@link #CREW} and the dispatchers. */
  public static final String ALERTS = "alerts";

  public static final String DOMAIN = "bench.example";

  private final String password = UUID.randomUUID().toString();
  private final ObjectNode json = JsonNodeFactory.instance.objectNode().put("domain", DOMAIN);

  public BenchSite(int radios) {
    radios(0, radios).forEach(name -> user(name, "field"));
    user(CREW, "field").put("emergencyTarget", ALERTS);
    user(CONTROL, "dispatcher");
    user(DESK, "dispatcher");
    user(ADMINISTRATOR, "administrator");
    group(ALERTS, 0, List.of(CREW, CONTROL, DESK));
  }

  public static String radio(int number) {
    return "radio" + number;
  }

  public static List<String> radios(int from, int until) {
    return IntStream.range(from, until).mapToObj(BenchSite::radio).toList();
  }

  public static Target toUser(String name) {
    return new Target.ToUser(McDataId.of(name, DOMAIN));
  }

  public static Target toGroup(String name) {
    return new Target.ToGroup(McDataId.of(name, DOMAIN));
  }

  public BenchSite group(String name, int priority, List<String> members) {
    ObjectNode group =
        json.withArrayProperty("groups").addObject().put("name", name).put("priority", priority);
    members.forEach(group.putArray("members")::add);
    return this;
  }

  /** More members of {@link #ALERTS}, which is the first group. */
  public BenchSite dispatchers(List<String> names) {
    for (String name : names) {
      user(name, "dispatcher");
      json.withArray("/groups/0/members").add(name);
    }
    return this;
  }

  public BenchSite service(String key, long value) {
    json.withObjectProperty("service").put(key, value);
    return this;
  }

  String password() {
    return password;
  }

  Path writeIn(Path folder) {
    try {
      return Files.writeString(folder.resolve("site.json"), json.toString());
    } catch (IOException e) {
      throw new Problem(folder + " cannot be written: choose another folder with --in.", e);
    }
  }

  private ObjectNode user(String name, String role) {
    return json.withArrayProperty("users")
        .addObject()
        .put("name", name)
        .put("role", role)
        .put("password", password);
  }
}
