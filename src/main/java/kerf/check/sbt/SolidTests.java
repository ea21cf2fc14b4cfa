package kerf.check.sbt;

import java.util.ArrayList;
import java.util.List;
import kerf.base.Names;
import kerf.base.Progress;
import kerf.io.Text;
import kerf.math.Box;
import kerf.solid.NamedSolid;
import kerf.solid.contract.Contract;

/** The runs for a solid of a geometry: points spread to suit its size, a grid, and voxels. */
public record SolidTests(GeometryTest spread, GeometryTest grid, VoxelTest voxels) {
  /** The usual number of voxels. */
  public static final int VOXELS = 10;

  /** The solid must not be empty. */
  public static SolidTests of(NamedSolid solid, int points, int voxels, long seed) {
    Box bounds = solid.body().bounds();
    return new SolidTests(
        new GeometryTest(PointCloud.filling(bounds), points, TestCommands.MAX_ERRORS, seed),
        new GeometryTest(PointCloud.gridOver(bounds), points, TestCommands.MAX_ERRORS, seed),
        new VoxelTest(PointCloud.filling(bounds), voxels, VoxelCommands.MAX_ERRORS, seed));
  }

  /** Does all three runs, and describes what they find. */
  public List<String> violations(NamedSolid solid) {
    Contract contract = Contract.of(solid.body());
    String name = Names.plain(solid.name()) + ": ";
    List<String> lines = new ArrayList<>();
    for (GeometryTest test : List.of(spread, grid)) {
      for (ContractViolation found : test.run(contract, Progress.NONE).reported()) {
        String ray = Text.exact(found.point()) + " along " + Text.exact(found.direction());
        lines.add(name + found.message() + ", at " + ray);
      }
    }
    voxels
        .run(contract, Progress.NONE)
        .faults()
        .forEach(found -> lines.add(name + found.message()));
    return lines;
  }
}
