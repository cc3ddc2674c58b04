package org.mcdata.console.session;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import org.mcdata.engine.client.ClientListener;

/** Lets each feature have a listener of its own, where the client takes one. */
final class Listeners {
  private Listeners() {}

  /**
   * Gives every call to each in turn. One that throws ends the call, so that the server keeps what
   * could not be stored. It is a proxy, so that a new callback needs no line here.
   */
  static ClientListener inTurn(ClientListener... features) {
    List<ClientListener> all = List.of(features);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(all, arguments);
          }
          try {
            for (ClientListener feature : all) {
              method.invoke(feature, arguments);
            }
            return null;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return (ClientListener)
        Proxy.newProxyInstance(
            ClientListener.class.getClassLoader(), new Class<?>[] {ClientListener.class}, handler);
  }
}
