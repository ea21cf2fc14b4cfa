package kerf.check.sbt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kerf.base.Progress;
import kerf.gdml.Samples;
import kerf.io.OutputKind;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.solid.NamedSolid;
import kerf.solid.contract.Contract;
import kerf.solid.contract.Exit;
import kerf.solid.contract.Where;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The batch test must catch, log and replay each kind of fault. */
class BrokenSolidsTest {
  enum Flaw {
    NONE,
    OVERSHOOT,
    FLIPPED_NORMAL,
    LARGE_SAFETY,
    CROPPED_EXTENT,
    SEAM
  }

  private record Broken(Contract sound, Flaw flaw) implements Contract {
    @Override
    public Where inside(Vec3 p) {
      return sound.inside(p);
    }

    @Override
    public Vec3 normal(Vec3 p) {
      return sound.normal(p).times(flaw == Flaw.FLIPPED_NORMAL ? -1 : 1);
    }

    @Override
    public double distanceToIn(Vec3 p, Vec3 v) {
      return sound.distanceToIn(p, v) * (flaw == Flaw.OVERSHOOT ? 1 + 1e-6 : 1);
    }

    /** The seam is a wall at x = 0, such as two abutting parts would leave. */
    @Override
    public Exit distanceToOut(Vec3 p, Vec3 v) {
      Exit exit = sound.distanceToOut(p, v);
      double wall = -p.x() / v.x();
      return flaw == Flaw.SEAM && wall > 0 && wall < exit.distance()
          ? new Exit(wall, Vec3.X.times(Math.signum(v.x())), false)
          : exit;
    }

    @Override
    public double safetyToIn(Vec3 p) {
      return sound.safetyToIn(p) * (flaw == Flaw.LARGE_SAFETY ? 1.5 : 1);
    }

    @Override
    public double safetyToOut(Vec3 p) {
      return sound.safetyToOut(p);
    }

    @Override
    public Optional<Interval> extent(int axis, Box limits, Transform placement) {
      return sound
          .extent(axis, limits, placement)
          .map(
              all ->
                  flaw == Flaw.CROPPED_EXTENT
                      ? new Interval(all.lo(), (all.lo() + all.hi()) / 2)
                      : all);
    }
  }

  private static final class PaperDesk implements SbtEnvironment {
    final Map<Path, String> files = new HashMap<>();
    final List<String> said = new ArrayList<>();

    @Override
    public Path resolve(Path name) {
      return name;
    }

    @Override
    public void vet(Path file, OutputKind kind) {}

    @Override
    public List<String> read(Path file) {
      return files.get(file).lines().toList();
    }

    @Override
    public void write(Path file, String text) {
      files.put(file, text);
    }

    @Override
    public void write(Path file, int width, int height, int[] pixels) {
      files.put(file, Arrays.stream(pixels).distinct().count() + " colours");
    }

    @Override
    public List<NamedSolid> solids(Path geometry) {
      return Samples.read(geometry).solids();
    }

    @Override
    public void say(String line) {
      said.add(line);
    }

    @Override
    public void warn(String line) {
      said.add(line);
    }

    @Override
    public <T> T during(String label, Function<Progress, T> job) {
      return job.apply(Progress.NONE);
    }

    @Override
    public String replayCommand(Path log, int number) {
      return "replay " + number;
    }
  }

  private final PaperDesk desk = new PaperDesk();

  private BatchTest batch(Flaw flaw) {
    return new BatchTest(desk, 1, solid -> new Broken(Contract.of(solid.body()), flaw));
  }

  private SbtTotals run(Flaw flaw) {
    BatchTest batch = batch(flaw);
    List.of(
            "/solid/G4Tubs 0.3 1 1 0 270",
            "/test/maxPoints 300",
            "/test/errorFileName rays.log",
            "/test/run",
            "/voxel/errorFileName voxels.log",
            "/voxel/run")
        .forEach(batch::execute);
    return batch.totals();
  }

  @Test
  void aSoundSolidPasses() {
    SbtTotals totals = run(Flaw.NONE);
    assertThat(totals.errors()).isZero();
    assertThat(totals.rays()).isGreaterThan(1000);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void aFlawIsCaughtLoggedAndReplayed(Flaw flaw) {
    assertThat(run(flaw).errors()).isPositive();
    assertThat(desk.said).anyMatch(line -> line.endsWith("replay 1"));
    Path log = Path.of(flaw == Flaw.CROPPED_EXTENT ? "voxels.log" : "rays.log");
    BatchTest again = batch(flaw);
    again.replay(log, 1, null, Path.of("fault.png"));
    assertThat(again.totals().errors()).isPositive();
    assertThat(desk.files.get(Path.of("fault.png"))).isNotEqualTo("1 colours").isNotNull();
    BatchTest mended = batch(Flaw.NONE);
    mended.replay(log, null, null, null);
    assertThat(mended.totals().replays()).isPositive();
    assertThat(mended.totals().errors()).isZero();
  }

  @Test
  void aJunkLineIsReportedWithItsNumberAndTheRunGoesOn() {
    desk.files.put(
        Path.of("m"), "/solid/G4Orb 1\n/test/frobnicate\n/test/maxPoints 50\n/test/run\n");
    BatchTest batch = batch(Flaw.NONE);
    batch.macro(Path.of("m"));
    assertThat(desk.said).anyMatch(line -> line.contains("line 2") && line.contains("frobnicate"));
    assertThat(batch.totals().runs()).isEqualTo(1);
  }

  @Test
  void everyKindOfSolidKeepsTheContract() {
    BatchTest batch = batch(Flaw.NONE);
    batch.geometry(Samples.geant4("shapes.gdml.gz"), null, 30, 2);
    assertThat(batch.totals().errors()).as("%s", desk.files.keySet()).isZero();
    assertThat(batch.totals().runs()).isGreaterThan(100);
  }
}
