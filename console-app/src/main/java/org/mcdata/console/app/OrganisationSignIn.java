package org.mcdata.console.app;

import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.mcdata.console.start.Form;
import org.mcdata.console.start.Forms;
import org.mcdata.console.start.Forms.Credentials;
import org.mcdata.console.trust.CertificatePrompt;
import org.mcdata.console.trust.ServerTrust;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.ProviderSignIn;
import org.mcdata.engine.net.tls.Trust;

/** Signs in through the organisation's provider, in the desktop's browser, from a sign-in form. */
final class OrganisationSignIn {
  private final Steps steps;
  private final Consumer<URI> browser;

  OrganisationSignIn(Steps steps, Consumer<URI> browser) {
    this.steps = steps;
    this.browser = browser;
  }

  /** For the control room on this PC. The form gets its button only if there is a provider. */
  void offer(Form form, ControlRoom room, Consumer<Credentials> then) {
    Supplier<ClientSettings> server = () -> settings(List.of(room.url()), room.trust());
    steps.onceDone(
        Background.supply(server).thenCompose(ProviderSignIn::offeredBy),
        failure -> {},
        offered -> {
          if (offered) {
            Forms.offerProvider(form, () -> start(form, server, then));
          }
        });
  }

  /** For a server that has not been met yet, whose certificate may have to be confirmed first. */
  void start(Form form, List<URI> servers, ServerTrust trust, Consumer<Credentials> then) {
    start(form, () -> settings(servers, trust.trust()), then);
    CertificatePrompt.addTo(
        form, trust, steps.stillHere(), () -> start(form, servers, trust, then));
  }

  private void start(Form form, Supplier<ClientSettings> server, Consumer<Credentials> then) {
    steps.moveOn();
    form.showProgress(Words.of("progress.signingIn"));
    BooleanSupplier wanted = steps.stillHere();
    Consumer<URI> open =
        page ->
            Platform.runLater(
                () -> {
                  if (wanted.getAsBoolean()) {
                    form.showProgress(Words.of("progress.browser"));
                    browser.accept(page);
                  }
                });
    Consumer<Throwable> failed =
        failure -> {
          if (!form.isAsking()) {
            form.showProblem(Words.explain(failure));
          }
        };
    steps.onceDone(
        Background.supply(server),
        failed,
        settings -> {
          CompletableFuture<ProviderSignIn> waiting = ProviderSignIn.start(settings, open);
          steps.cancelOnMoving(waiting);
          steps.onceDone(
              waiting, failed, signIn -> then.accept(new Credentials(signIn.user(), "", signIn)));
        });
  }

  private static ClientSettings settings(List<URI> servers, Trust trust) {
    return ClientSettings.of(servers, "", "").withTrust(trust);
  }
}
