package kerf.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import kerf.budget.Breakdown;
import kerf.budget.ScanAxis;
import kerf.engine.Cut;
import kerf.engine.WalkLimits;
import kerf.io.Text;
import kerf.view.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rays of a budget's scan, where they stop, and how their sums are split. */
final class BudgetOptions {
  @Option(
      names = "--eta",
      paramLabel = "MIN,MAX,N",
      description = "Bins of pseudorapidity about z, or one value. Default -4,4,160.")
  private @Nullable String eta;

  @Option(
      names = "--theta",
      paramLabel = "MIN,MAX,N",
      description = "Or of the polar angle, in degrees.")
  private @Nullable String theta;

  @Option(names = "--cos-theta", paramLabel = "MIN,MAX,N", description = "Or of its cosine.")
  private @Nullable String cosTheta;

  @Option(names = "--phi", paramLabel = "MIN,MAX,N", description = "In degrees. Default 0,360,180.")
  private @Nullable String phi;

  @Option(
      names = "--x",
      paramLabel = "MIN,MAX,N",
      description = "Two of --x, --y and --z give parallel rays over a rectangle, in mm.")
  private @Nullable String x;

  @Option(names = "--y", paramLabel = "MIN,MAX,N", description = "See --x.")
  private @Nullable String y;

  @Option(names = "--z", paramLabel = "MIN,MAX,N", description = "See --x.")
  private @Nullable String z;

  @Option(
      names = "--to-distance",
      paramLabel = "MM",
      description = "Stop each ray after this distance.")
  private double distance = WalkLimits.FAR;

  @Option(
      names = "--to-cylinder",
      paramLabel = "R,HALF_Z",
      description = "Stop where it leaves this cylinder about the z axis.")
  private @Nullable String cylinder;

  @Option(
      names = "--until-entering",
      paramLabel = "VOLUME",
      description = "Stop where it enters a volume or assembly of this name or pattern.")
  private @Nullable String entering;

  @Option(
      names = "--until-leaving",
      paramLabel = "VOLUME",
      description = "Stop where it first leaves one.")
  private @Nullable String leaving;

  @Option(
      names = "--split",
      paramLabel = "HOW",
      description =
          "material, subdetector, tree:VOLUME for that one's daughters, or none. Default none, or material for a figure.")
  private @Nullable String split;

  @Option(
      names = "--group",
      paramLabel = "NAME=WHAT,...",
      description =
          "Or split into such groups, of volumes with their contents and of material:NAME.")
  private List<String> groups = new ArrayList<>();

  List<ScanAxis> axes() {
    List<@Nullable String> texts = Arrays.asList(eta, theta, cosTheta, phi, x, y, z);
    List<ScanAxis> axes = new ArrayList<>();
    Iterator<@Nullable String> given = texts.iterator();
    for (ScanAxis.Kind kind : ScanAxis.Kind.values()) {
      String text = given.next();
      if (text != null) {
        axes.add(ScanAxis.parse(kind, text));
      }
    }
    return axes;
  }

  WalkLimits limits() {
    double[] sizes =
        cylinder == null
            ? new double[] {Double.POSITIVE_INFINITY, WalkLimits.FAR}
            : Text.numbers(cylinder, 2);
    if (cylinder != null && Double.isNaN(sizes[0] + sizes[1])) {
      throw new Setting("--to-cylinder", cylinder).refusal("a radius and a half-length, R,HALF_Z");
    }
    return new WalkLimits(distance, sizes[0], sizes[1], Cut.NONE);
  }

  Breakdown breakdown(boolean drawn) {
    return new Breakdown(
        split != null ? split : drawn && groups.isEmpty() ? "material" : "none",
        groups,
        entering,
        leaving);
  }
}
