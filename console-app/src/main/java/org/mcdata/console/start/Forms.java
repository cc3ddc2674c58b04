package org.mcdata.console.start;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.ProviderSignIn;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;

/** The forms of the start. Each checks what was typed, and hands it on. */
public final class Forms {
  /** A name, with a password or else the organisation's word for it. */
  public record Credentials(String user, String password, @Nullable ProviderSignIn provider) {
    public Credentials(String user, String password) {
      this(user, password, null);
    }

    @Override
    public String toString() {
      return user;
    }
  }

  /** Takes a filled form, with the site or server that it names. */
  public interface Submit<T> {
    void accept(Form form, T where, Credentials who);
  }

  private Forms() {}

  public static Form choice(boolean hosted, Runnable train, Runnable host, Runnable join) {
    Form form = new Form(Words.of("product"), Words.of("choice.introduction"));
    option(form, Icon.TRAINING, Action.of("train", "Shortcut+1", train));
    option(form, Icon.HOST, Action.of(hosted ? "hostAgain" : "host", "Shortcut+2", host));
    option(form, Icon.JOIN, Action.of("join", "Shortcut+3", join));
    return form;
  }

  public static Form found(Submit<SiteFile> onSubmit) {
    Form form = new Form(Words.of("action.host"), Words.of("found.introduction"));
    TextField domain = form.field("domain", new TextField(), "");
    domain.setPromptText(Words.of("found.domainExample"));
    TextField user = form.field("administrator", new TextField(), "");
    TextField password = form.field("password", new PasswordField(), "");
    TextField again = form.field("passwordAgain", new PasswordField(), "");
    form.submit(
        "found",
        () -> {
          String domainName = required(domain);
          Credentials administrator = credentials(user, password);
          if (!password.getText().equals(again.getText())) {
            again.requestFocus();
            throw new Problem(Words.of("found.passwordsDiffer"));
          }
          onSubmit.accept(
              form,
              SiteFile.founding(domainName, administrator.user(), administrator.password()),
              administrator);
        });
    return form;
  }

  public static Form signInHere(String lastUser, BiConsumer<Form, Credentials> onSubmit) {
    Form form = new Form(Words.of("signIn.here"), Words.of("signIn.hereIntroduction"));
    TextField user = form.field("user", new TextField(), lastUser);
    TextField password = form.field("password", new PasswordField(), "");
    form.submit("signIn", () -> onSubmit.accept(form, credentials(user, password)));
    return form;
  }

  public static Form join(
      String lastServer,
      String lastUser,
      Submit<List<URI>> onSubmit,
      BiConsumer<Form, List<URI>> onProvider) {
    Form form = new Form(Words.of("action.join"), Words.of("join.introduction"));
    TextField server = form.field("server", new TextField(), lastServer);
    server.setPromptText(Words.of("join.serverExample"));
    TextField user = form.field("user", new TextField(), lastUser);
    TextField password = form.field("password", new PasswordField(), "");
    form.submit(
        "signIn",
        () -> onSubmit.accept(form, addresses(required(server)), credentials(user, password)));
    offerProvider(form, () -> onProvider.accept(form, addresses(required(server))));
    return form;
  }

  /** Adds the way in that needs no name and password. */
  public static void offerProvider(Form form, Runnable start) {
    Action action = Action.of("providerSignIn", "Alt+O", () -> form.attempt(start));
    Button button = action.button();
    button.setMaxWidth(Double.MAX_VALUE);
    form.add(button);
    form.bind(action);
  }

  /** Only a title and a wait. */
  public static Form waiting(String title, String introduction) {
    return new Form(title, introduction);
  }

  /** By its spelling alone, since a look-up would block. */
  public static boolean isThisPc(String host) {
    return host.matches("(?i)localhost|127(\\.\\d+){3}|\\[?[0:]+:1]?");
  }

  /** Those of one site's servers, with commas between them. */
  static List<URI> addresses(String typed) {
    List<URI> all = Stream.of(typed.split(",", -1)).map(String::strip).map(Forms::address).toList();
    // It refuses those that do not go together.
    ClientSettings.of(all, "", "");
    return all;
  }

  /**
   * Reads an address as people type it: {@code host}, {@code host:port} or a whole URL. Another PC
   * is reached in clear text only if that is spelt out.
   */
  static URI address(String typed) {
    try {
      URI uri = new URI(typed.contains("://") ? typed : "https://" + typed);
      if (uri.getHost() != null
          && uri.getUserInfo() == null
          && uri.getPort() <= 0xFFFF
          && String.valueOf(uri.getScheme()).matches("(?i)https?")) {
        String scheme = isThisPc(uri.getHost()) ? "http" : "https";
        int port = uri.getPort() < 0 ? ServerAddress.DEFAULT_HTTP_PORT : uri.getPort();
        return typed.contains("://")
            ? uri
            : new URI(scheme, null, uri.getHost(), port, uri.getPath(), null, null);
      }
    } catch (URISyntaxException e) {
      throw new Problem(Words.of("join.badAddress", typed), e);
    }
    throw new Problem(Words.of("join.badAddress", typed));
  }

  private static Credentials credentials(TextField user, TextField password) {
    String name = required(user);
    required(password);
    return new Credentials(name, password.getText());
  }

  private static String required(TextField field) {
    if (field.getText().isBlank()) {
      field.requestFocus();
      throw new Problem(Words.of("form.required", field.getAccessibleText()));
    }
    return field.getText().strip();
  }

  private static void option(Form form, Icon icon, Action action) {
    Button button = Nodes.styled(action.button(icon), "option");
    Node words =
        Nodes.wide(
            new VBox(
                Nodes.label(action.title(), "title"),
                Nodes.label(Words.of("choice." + action.id()), "muted")));
    button.getStyleClass().remove("flat");
    button.setGraphic(
        Nodes.row("option-row", icon.node(), words, Nodes.whole(action.keyText(), "key-hint")));
    button.setTooltip(null);
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    form.add(button);
    form.bind(action);
  }
}
