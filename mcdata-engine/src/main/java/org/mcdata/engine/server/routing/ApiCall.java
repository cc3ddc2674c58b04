package org.mcdata.engine.server.routing;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.site.User;

/**
 * An HTTP call and the user whose token it bears.
 *
 * @param arguments the variable segments of its path
 * @param holder for a call that lasts: the user as now configured, or empty once they are put out
 */
public record ApiCall(
    HttpCall http, User user, List<String> arguments, Supplier<Optional<User>> holder) {
  public void respond(Object document) {
    http.respond(200, document);
  }

  public void require(Permission permission) {
    if (!user.may(permission)) {
      throw new HttpRefusal(403, "forbidden", "this user's profile does not allow that");
    }
  }

  /** A parameter of the query. */
  public long number(String name, long least, long most, long otherwise) {
    String given = http.query(name).orElse(Long.toString(otherwise));
    if (!given.matches("\\d{1,18}")
        || Long.parseLong(given) < least
        || Long.parseLong(given) > most) {
      throw HttpRefusal.badRequest(name + " must be a whole number from " + least + " to " + most);
    }
    return Long.parseLong(given);
  }

  public UUID uuid(int argument) {
    try {
      return UUID.fromString(arguments.get(argument));
    } catch (IllegalArgumentException e) {
      throw HttpRefusal.badRequest("the ID in the path is not a UUID");
    }
  }
}
