package org.mcdata.console.bench.rig;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The real console in a process of its own, signed in as the site's dispatcher. */
public final class ConsoleProcess {
  private static final Duration TO_ANSWER = Duration.ofMinutes(2);

  private final Rig rig;
  private final Child child;

  /** Returns once its window is ready for use. It draws in software, as with no graphics card. */
  public ConsoleProcess(Rig rig, ServerProcess server, String javaOptions) {
    this.rig = rig;
    child =
        new Child(
            List.of(
                "--probe",
                "--data",
                rig.folder().path().resolve("console").toString(),
                "--server",
                server.url().toString(),
                "--user",
                BenchSite.CONTROL),
            Map.of(
                "MCDATA_PASSWORD",
                server.password(),
                "JAVA_OPTS",
                "-Dprism.order=sw -D"
                    + ScreenProbe.SERVER
                    + '='
                    + server.url()
                    + ' '
                    + javaOptions));
    rig.atEnd(child::stop);
    ask(ScreenProbe.Question.READY);
  }

  public long ask(ScreenProbe.Question question) {
    child.tell(question.name());
    return Long.parseLong(
        rig.result(
            "The console's answer to " + question, TO_ANSWER, child.lineAfter(ScreenProbe.ANSWER)));
  }

  public Duration cpu() {
    return child.cpu();
  }

  public long diskBytes() {
    return rig.folder().bytesIn("console");
  }
}
