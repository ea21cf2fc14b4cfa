package kerf.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import kerf.cli.Outcome;
import kerf.io.Text;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.render.IsectFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Drives the real windows, and holds what they show and print to {@code render} and {@code query}.
 */
class WindowTest {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 400;

  @TempDir Path folder;

  private Desktop desktop;
  private Path geometry;

  /** Where the picture's top left is on the screen. */
  private int left;

  private int top;

  private void open(String toolkit, String engine, String... serverOptions) throws IOException {
    open(toolkit, engine, "--zoom=2.5", List.of(serverOptions));
  }

  private void open(String toolkit, String engine, String option, List<String> serverOptions)
      throws IOException {
    geometry = Files.copy(Path.of("assets/overlaps.gdml"), folder.resolve("a stand.gdml"));
    desktop = new Desktop(folder, serverOptions.toArray(String[]::new));
    // As on a shared machine, where the binding's own place for its library is another user's.
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Files.createFile(temporary.resolve("imgui-java-natives"));
    desktop.open(
        Outcome.process(
            List.of("-Djava.io.tmpdir=" + temporary),
            "view",
            geometry,
            option,
            "--toolkit=" + toolkit,
            "--engine=" + engine,
            "--size=" + WIDTH + "x" + HEIGHT));
    left = toolkit.equals("glfw") ? 300 : 280;
    top =
        desktop.await(
            "the first picture",
            () -> {
              BufferedImage screen = desktop.screen();
              return IntStream.range(0, 50)
                  .filter(row -> screen.getRGB(left + 5, row) == 0xFFF3F4F6)
                  .boxed()
                  .findFirst();
            });
    desktop.xdotool(to(2, 2));
  }

  @AfterEach
  void close() {
    if (desktop != null) {
      desktop.close();
    }
  }

  private String to(int row, int column) {
    return "mousemove " + (left + column) + " " + (top + row);
  }

  /** The copied command, once the window shows what that command draws. */
  private String settled() throws IOException {
    desktop.xdotool(to(2, 2) + " key ctrl+c");
    String command = desktop.nextLine("kerf render");
    Outcome.kerf(
            command + " --isect", folder.resolve("again.npy"), "-o", folder.resolve("again.png"))
        .results();
    BufferedImage expected = ImageIO.read(folder.resolve("again.png").toFile());
    desktop.await(
        "the picture of " + command,
        () -> Optional.of(desktop.screen()).filter(screen -> differences(screen, expected) < 600));
    return command;
  }

  /** Likewise after a key whose work is done in the background, and shows as this option. */
  private String settledOn(String option) throws IOException {
    desktop.await(
        option,
        () -> {
          desktop.xdotool(to(2, 2) + " key ctrl+c");
          return Optional.of(desktop.nextLine("kerf render"))
              .filter(command -> command.contains(option));
        });
    return settled();
  }

  /**
   * Counts the pixels that differ above the axes and the ruler. The rings round picks are a few
   * hundred.
   */
  private long differences(BufferedImage screen, BufferedImage picture) {
    int width = picture.getWidth();
    return IntStream.range(0, width * (picture.getHeight() - 100))
        .filter(
            i ->
                picture.getRGB(i % width, i / width)
                    != screen.getRGB(left + i % width, top + i / width))
        .count();
  }

  private static Vec3 option(String command, String name) {
    Matcher value = Pattern.compile("--" + name + "=(\\S+)").matcher(command);
    assertThat(value.find()).isTrue();
    return Text.vector(value.group(1));
  }

  private static Vec3 arm(String command) {
    return option(command, "eye").minus(option(command, "look"));
  }

  /**
   * Clicks a pixel, checks the printed ray against the isect file, and gives the volume that it
   * hits.
   */
  private String pick(int row, int column) {
    desktop.xdotool(to(row, column) + " click 1");
    assertThat(desktop.nextLine("pixel"))
        .endsWith(row + "," + column + " of " + WIDTH + "x" + HEIGHT);
    String query = desktop.nextLine("kerf query");
    try (IsectFile isect = IsectFile.open(folder.resolve("again.npy"))) {
      assertThat(option(query, "origin")).isEqualTo(isect.answer(row, column).origin());
      assertThat(option(query, "dir")).isEqualTo(isect.answer(row, column).direction());
    }
    return Outcome.kerf(query).table().get(0).get("volume");
  }

  @ParameterizedTest
  @CsvSource({"glfw, auto", "swing, java"})
  void orbitZoomSwitchPickAndSave(String toolkit, String engine) throws Exception {
    open(toolkit, engine);
    String first = settled();
    desktop.xdotool(
        to(200, 200) + " mousedown 1 " + to(200, 230) + " " + to(200, 300) + " mouseup 1");
    String orbited = settled();
    Vec3 turned = Transform.rotation(Vec3.Z, -Math.PI * 100 / HEIGHT).direction(arm(first));
    assertThat(arm(orbited).distance(turned)).isLessThan(1e-3);

    desktop.xdotool(to(200, 240) + " click --repeat 2 4");
    assertThat(arm(settled()).length()).isCloseTo(arm(orbited).length() / 1.44, within(1e-3));

    desktop.xdotool("key v key z");
    assertThat(settled()).contains("--cam=parallel", "--up=0,1,0");
    assertThat(pick(200, 400)).isEqualTo("Tank");
    assertThat(pick(100, 30)).isEqualTo("Yoke");
    assertThat(desktop.nextLine("distance")).contains("mm from the last pick");

    desktop.xdotool("key ctrl+s");
    desktop.nextLine("saved");
    desktop.nextLine("saved");
    assertThat(folder.resolve("a_stand-1.npy")).hasSameBinaryContentAs(folder.resolve("again.npy"));
    assertThat(folder.resolve("a_stand-1.png")).hasSameBinaryContentAs(folder.resolve("again.png"));
    assertThat(desktop.quit()).isZero();
  }

  @Test
  void cutHideTypeAndResize() throws Exception {
    open("glfw", "auto");
    desktop.xdotool("key z key v key c");
    assertThat(settled()).contains("--cut=+z@0");
    assertThat(pick(200, 400)).isEqualTo("Tank");
    desktop.xdotool("key h");
    assertThat(settled()).contains("--hide=/Hall/tank:3");
    assertThat(pick(210, 410)).isEqualTo("-");
    desktop.xdotool("key u key Escape");
    assertThat(settled()).doesNotContain("--hide");

    // The field of TMIN, and then the tool bar's Reset.
    desktop.xdotool("mousemove 950 256 click 1 sleep 0.3 type 0.25");
    desktop.xdotool("key Return sleep 0.3 mousemove 350 22 click 1 sleep 0.3");
    assertThat(settled()).contains("--tmin=0.25").doesNotContain("--cut");

    desktop.xdotool("windowsize WINDOW 1200 572");
    desktop.await(
        "a wider picture",
        () ->
            Optional.of(desktop.screen().getRGB(left + 555, top + 5))
                .filter(pixel -> pixel == 0xFFF3F4F6));
    assertThat(settled()).contains("--size=560x500");
  }

  @ParameterizedTest
  @ValueSource(strings = {"glfw", "swing"})
  void opensOnTheAutomaticViewAndShowsTracksThroughVolumes(String toolkit) throws Exception {
    Path hits = Files.writeString(folder.resolve("hits.csv"), "x,y,z\n180,0,0\n");
    open(toolkit, "java", "--overlay=" + hits, List.of());
    assertThat(settled()).contains("--cut=", "--up=0,1,0", "--overlay=");
    desktop.xdotool("key z key r");
    assertThat(settledOn("--look=0,0,0")).doesNotContain("--cut=");
    assertThat(pick(170, 390)).isEqualTo("Tank");
    desktop.xdotool("key g key Escape key Escape");
    assertThat(settled()).contains("--opacity=");
    desktop.xdotool("key b");
    assertThat(settledOn("--cut=")).contains("--hide=Tank", "--opacity=");
  }

  @ParameterizedTest
  @ValueSource(strings = {"glfw", "swing"})
  void stepsThroughTheChanges(String toolkit) throws Exception {
    open(toolkit, "java", "--against=" + Path.of("assets/mended.gdml").toAbsolutePath(), List.of());
    desktop.xdotool("key n key n");
    assertThat(desktop.nextLine("change 2 of 4")).contains("reshaped Shaft");
    assertThat(settled()).contains("--against=", "--opacity=file");
  }

  @Test
  void fliesToAnOverlapAndPaintsItRed() throws Exception {
    open("glfw", "java");
    desktop.await(
        "red in the middle",
        () -> {
          Optional<Integer> red =
              Optional.of(desktop.screen().getRGB(left + WIDTH / 2, top + HEIGHT / 2))
                  .filter(pixel -> pixel == 0xFFFF0000);
          desktop.xdotool("key o sleep 0.5");
          return red;
        });
    desktop.xdotool("key ctrl+c");
    assertThat(
            Outcome.kerf(desktop.nextLine("kerf slice") + " --check -o", folder.resolve("a.png"))
                .status())
        .isEqualTo(1);
  }

  @Test
  void withoutOpenGlItFallsBackAndStillReloads() throws Exception {
    open("auto", "java", "-extension", "GLX");
    assertThat(desktop.text("err")).contains("plain window");
    desktop.xdotool("key z");
    String before = settled();
    String text = Files.readString(geometry);
    Files.writeString(geometry, text.replace("</solids>", "<broken"));
    desktop.await(
        "the error", () -> Optional.of(desktop.text("err")).filter(err -> err.contains("line ")));
    desktop.xdotool(to(200, 400) + " click 1");
    assertThat(desktop.nextLine("volume")).endsWith("Tank");
    Files.writeString(geometry, text.replace("G4_WATER", "G4_Cu"));
    assertThat(settled()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"glfw", "swing"})
  void aBrokenFirstFileClosesTheWindowWithItsCause(String toolkit) throws IOException {
    desktop = new Desktop(folder);
    Path broken = Files.writeString(folder.resolve("broken.gdml"), "<gdml>\n<oops");
    Outcome.of(
            desktop.showing(
                Outcome.process(
                    List.of(), "view", broken, "--engine=java", "--toolkit=" + toolkit)))
        .assertRefused("broken.gdml", "line 2");
  }
}
