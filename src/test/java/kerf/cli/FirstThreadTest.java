package kerf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FirstThreadTest {
  @Test
  void theRelaunchKeepsJavasOptionsAndTheUsersWords() {
    assertThat(FirstThread.command(List.of("-Xmx3g", "-Da=b"), List.of("a.gdml", "--toolkit=auto")))
        .containsSubsequence("-Xmx3g", "-Da=b", "-XstartOnFirstThread", Main.class.getName())
        .endsWith("view", "a.gdml", "--toolkit=auto");
  }

  @Test
  void theRelaunchNeverOpensSwing() {
    Outcome.require("test $(uname) = Linux");
    ProcessBuilder builder =
        Outcome.process(
            List.of("-Dkerf.firstThread=true"), "view", "assets/wedge.gdml", "--toolkit=auto");
    builder.environment().put("DISPLAY", "unix:9999");
    Outcome outcome = Outcome.of(builder);
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(3);
    assertThat(outcome.err()).doesNotContain("plain window");
  }
}
