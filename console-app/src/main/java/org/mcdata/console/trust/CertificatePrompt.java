package org.mcdata.console.trust;

import java.util.function.BooleanSupplier;
import org.mcdata.console.start.Form;
import org.mcdata.console.ui.Action;

/** Asks on the sign-in form whether a certificate is the server's. It never takes the keyboard. */
public final class CertificatePrompt {
  private CertificatePrompt() {}

  /** It follows this server for as long as {@code current} holds. */
  public static void addTo(Form form, ServerTrust trust, BooleanSupplier current, Runnable retry) {
    trust
        .offered()
        .subscribe(
            offered -> {
              if (current.getAsBoolean() && offered == null) {
                form.withdrawQuestion();
              } else if (current.getAsBoolean() && offered != null) {
                Runnable confirm =
                    () -> {
                      trust.confirm(offered);
                      retry.run();
                    };
                form.ask(
                    CertificateCard.doubting(offered),
                    Action.of("trustCertificate", "Alt+Y", confirm));
              }
            });
  }
}
