package kerf.cli;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Vec3;
import kerf.view.CutPlane;
import kerf.view.Selection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change what a ray hits: which volumes are shown, and the cut. */
final class SceneOptions {
  @Mixin private SelectionOptions shown;

  @Option(
      names = "--cut",
      paramLabel = "SIDE[@MM]",
      description =
          "Take away one side of a plane: +x, -z@250, z=0 or NX,NY,NZ@MM; through the frame's centre"
              + " without @MM. Two take a wedge, and three an octant.")
  private List<String> cuts = new ArrayList<>();

  Selection selection(Selection base) {
    return shown.selection(base);
  }

  boolean hasCuts() {
    return !cuts.isEmpty();
  }

  /** The planes, which go through {@code centre} unless they say otherwise. */
  List<CutPlane> cuts(Vec3 centre) {
    List<CutPlane> planes = new ArrayList<>();
    for (String cut : cuts) {
      planes.add(CutPlane.parse(cut, centre));
    }
    return planes;
  }
}
