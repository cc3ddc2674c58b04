package org.mcdata.engine.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mcdata.engine.wire.MalformedException;

/** Finds the handler of a call by its method and path. */
public final class HttpRoutes {

  private final List<Route> routes = new ArrayList<>();

  /** Answers a call. The arguments are the decoded segments that stand in the template's braces. */
  public interface Handler {
    void handle(HttpCall call, List<String> arguments);
  }

  private record Route(String method, String template, Pattern path, Handler handler) {}

  /** A template looks like {@code /api/v1/messages/{id}/recipients}. */
  public void add(String method, String template, Handler handler) {
    routes.add(
        new Route(
            method,
            template,
            Pattern.compile(template.replaceAll("\\{\\w+}", "([^/]+)")),
            handler));
  }

  /** Each route as its method, a space and its template. */
  public List<String> list() {
    return routes.stream().map(route -> route.method() + ' ' + route.template()).toList();
  }

  public void dispatch(HttpCall call) {
    HttpRefusal.guarding(call, () -> find(call));
  }

  private void find(HttpCall call) {
    String method = call.method().equals("HEAD") ? "GET" : call.method();
    boolean known = false;
    for (Route route : routes) {
      Matcher path = route.path().matcher(call.path());
      if (path.matches() && route.method().equals(method)) {
        route
            .handler()
            .handle(
                call,
                IntStream.rangeClosed(1, path.groupCount())
                    .mapToObj(path::group)
                    .map(HttpRoutes::decode)
                    .toList());
        return;
      }
      known |= path.matches();
    }
    throw known
        ? new HttpRefusal(405, "method_not_allowed", "this path does not take that method")
        : new HttpRefusal(404, "not_found", "there is nothing at this path");
  }

  private static String decode(String segment) {
    try {
      return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new MalformedException("the path has a broken percent escape", e);
    }
  }
}
