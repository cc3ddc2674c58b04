package org.mcdata.engine.server;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.site.SiteFile;

/** A small site, to which a test adds the keys that it is about. Single quotes will do. */
public final class TestSite {
  public static final String DOMAIN = "fire.example";

  private final Map<String, String> users = new LinkedHashMap<>();
  private final Map<String, String> groups = new LinkedHashMap<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private String service = "";

  /** Two dispatchers and three crews in Operations, and a patrol that is in no group. */
  public TestSite() {
    List.of("control", "control2").forEach(name -> users.put(name, "'role': 'dispatcher'"));
    users.put("admin", "'role': 'administrator'");
    List.of("engine", "ladder", "medic", "patrol").forEach(name -> user(name, ""));
    group("ops", "", "control", "control2", "engine", "ladder", "medic");
    group("rail", "", "control", "engine", "ladder");
  }

  public static McDataId id(String name) {
    return McDataId.of(name, DOMAIN);
  }

  public static Target toUser(String name) {
    return new Target.ToUser(id(name));
  }

  public static Target toGroup(String name) {
    return new Target.ToGroup(id(name));
  }

  public static String passwordOf(String name) {
    return name + " pass phrase";
  }

  public TestSite service(String keys) {
    service = keys;
    return this;
  }

  public TestSite user(String name, String keys) {
    users.put(name, users.getOrDefault(name, "'role': 'field'") + ',' + keys);
    return this;
  }

  /** Naming no members keeps those that the group has. */
  public TestSite group(String name, String keys, String... members) {
    String list = Arrays.stream(members).collect(Collectors.joining("','", "'members': ['", "']"));
    groups.put(name, (members.length == 0 ? groups.get(name) : list) + ',' + keys);
    return this;
  }

  public TestSite alias(String name, String keys) {
    aliases.put(name, keys);
    return this;
  }

  public SiteFile file() {
    String json =
        "{'domain': '%s', 'service': {%s}, 'users': [%s], 'groups': [%s], 'aliases': [%s]}"
            .formatted(
                DOMAIN,
                service.contains("location") ? service : "'locationReports': false," + service,
                entries(users, name -> ",'password': '" + passwordOf(name) + "'"),
                entries(groups, name -> ""),
                entries(aliases, name -> ""));
    return SiteFile.parse(json.replace('\'', '"').replaceAll(",+", ","), "site");
  }

  private static String entries(Map<String, String> keys, UnaryOperator<String> more) {
    return keys.keySet().stream()
        .map(name -> "{'name': '" + name + "'," + keys.get(name) + more.apply(name) + "}")
        .collect(Collectors.joining(","));
  }
}
