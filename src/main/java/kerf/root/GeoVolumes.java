package kerf.root;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Assembly;
import kerf.model.Daughter;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.OpticalSurfaces;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.root.file.RootObject;
import kerf.solid.Cuboid;
import kerf.solid.Displaced;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import org.jspecify.annotations.Nullable;

/**
 * TGeo's volumes, assemblies and nodes as a model. Each is made once, however often it is placed.
 */
final class GeoVolumes {
  /** Among a node's bits. */
  private static final int MANY = 17;

  /** Where older files have it. */
  private static final int OLD_MANY = 13;

  /** The most volumes that are made anew for one place, to fit a mother or to take up a scale. */
  private static final int MAX_VARIANTS = 1_000_000;

  /** A node, with the levels from it down, and the daughters that placing it gives its mother. */
  private record Branch(Node node, int levels, long opened) {}

  /** The placements in one list of nodes. */
  private record Contents(List<Placement> placements, int levels, long opened) {}

  /** A volume as it is at some places. The stretch is what its nodes' matrices have of a scale. */
  private record Variant(int volume, Map<String, Double> inherited, Transform stretch) {}

  private final GeoMatrices matrices;
  private final GeoShapes shapes;
  private final GeoMaterials materials;
  private final GeoAttributes attributes;
  private final RootWarnings warnings;
  private final ManyNodes many = new ManyNodes();
  private final Map<Integer, Branch> plain = new HashMap<>();
  private final Map<Variant, Branch> variants = new HashMap<>();
  private final Set<Integer> open = new HashSet<>();

  GeoVolumes(double unit, GeoAttributes attributes, RootWarnings warnings) {
    this.attributes = attributes;
    this.warnings = warnings;
    matrices = new GeoMatrices(unit);
    shapes = new GeoShapes(unit, matrices, warnings);
    materials = new GeoMaterials(unit, warnings);
  }

  Model model(RootObject top) {
    Node node = branch(top, null, Transform.IDENTITY, Transform.IDENTITY).node();
    Volume world = node instanceof Volume volume ? volume : worldAround(node);
    return new Model(world, shapes.solids(), OpticalSurfaces.NONE);
  }

  /** A box of vacuum about the origin, twice as large as it needs to be. */
  private static Volume worldAround(Node assembly) {
    List<Placement> only = List.of(new Placement(assembly.name(), 0, assembly, Transform.IDENTITY));
    Box box = Box.centred(0.5, 0.5, 0.5);
    for (Daughter daughter : Daughter.opened(only)) {
      box = box.union(daughter.bounds());
    }
    Vec3 half = box.min().abs().max(box.max().abs()).times(2);
    NamedSolid solid = new NamedSolid("world", new Cuboid(half.x(), half.y(), half.z()));
    return new Volume("world", solid, Material.vacuum("vacuum"), only, List.of());
  }

  private Branch branch(
      RootObject volume,
      @Nullable Dimensions mother,
      Transform motherFromLocal,
      Transform stretch) {
    Branch known = stretch.isIdentity() ? plain.get(volume.identity()) : null;
    if (known != null) {
      return known;
    }
    Dimensions own =
        isAssembly(volume) ? null : shapes.dimensions(volume.object("fShape", "TGeoShape"));
    boolean runtime = own != null && !RuntimeShapes.missing(own).isEmpty();
    if (!runtime && stretch.isIdentity()) {
      known = make(volume, own, stretch);
      plain.put(volume.identity(), known);
      return known;
    }
    Dimensions fitted =
        own != null && mother != null && runtime
            ? RuntimeShapes.within(own, mother, motherFromLocal)
            : own;
    Variant variant =
        new Variant(volume.identity(), fitted == null ? Map.of() : fitted.inherited(), stretch);
    known = variants.get(variant);
    if (known == null) {
      if (variants.size() == MAX_VARIANTS) {
        throw volume.fault(
            "past the limit of " + MAX_VARIANTS + " volumes that differ from place to place");
      }
      known = make(volume, fitted, stretch);
      variants.put(variant, known);
    }
    return known;
  }

  /** Reflecting an assembly gives a plain volume, whose shape is the assembly's, scaled. */
  private static boolean isAssembly(RootObject volume) {
    RootObject shape = volume.optional("fShape");
    if (shape != null && shape.isA("TGeoScaledShape")) {
      shape = shape.optional("fShape");
    }
    return volume.isA("TGeoVolumeAssembly") || (shape != null && shape.isA("TGeoShapeAssembly"));
  }

  /** An assembly has no dimensions. */
  private Branch make(RootObject volume, @Nullable Dimensions dimensions, Transform stretch) {
    String name = volume.name();
    if (!open.add(volume.identity())) {
      throw volume.fault("the volume '" + Text.printable(name) + "' is inside itself");
    }
    requireShallow(volume, open.size());
    Contents contents = contents(volume, dimensions, stretch);
    open.remove(volume.identity());
    requireShallow(volume, contents.levels() + 1);
    if (dimensions == null) {
      return new Branch(
          new Assembly(name, contents.placements()), contents.levels() + 1, contents.opened());
    }
    NamedSolid solid = shapes.of(dimensions, name);
    solid =
        stretch.isIdentity()
            ? solid
            : new NamedSolid(solid.name(), new Displaced(new Operand(solid, stretch)));
    return new Branch(
        new Volume(
            name,
            solid,
            materials.of(volume),
            many.resolve(contents.placements()),
            attributes.of(volume)),
        contents.levels() + 1,
        1);
  }

  /** One level is kept for a world around an assembly. */
  private static void requireShallow(RootObject volume, int levels) {
    if (levels >= Model.MAX_NESTING) {
      throw volume.fault("past the limit of " + Model.MAX_NESTING + " volumes inside one another");
    }
  }

  private Contents contents(RootObject volume, @Nullable Dimensions dimensions, Transform stretch) {
    RootObject nodes = volume.optional("fNodes");
    List<Placement> placements = new ArrayList<>();
    int levels = 0;
    long opened = 0;
    double expanded = 0;
    List<RootObject> items = nodes == null ? new ArrayList<>() : nodes.items();
    for (int i = 0; i < items.size(); i++) {
      RootObject node = items.get(i);
      Transform where =
          node.isA("TGeoNodeOffset")
              ? matrices.motherFromCell(
                  node.object("fFinder", "TGeoPatternFinder"), (int) node.number("fIndex"))
              : matrices.outerFromLocal(node.optional("fMatrix"));
      if (!where.isNearlyRigid()) {
        warnings.add(
            node,
            node.name(),
            "has a matrix that changes lengths",
            "the volume is stretched as ROOT's MasterToLocal has it, though ROOT's own distances there are wrong");
      }
      Transform whole = stretch.timesSharing(where);
      boolean rigid = whole.isNearlyRigid();
      Transform inner =
          rigid ? Transform.IDENTITY : new Transform(whole.x(), whole.y(), whole.z(), Vec3.ZERO);
      Branch branch = branch(node.object("fVolume", "TGeoVolume"), dimensions, where, inner);
      placements.add(
          new Placement(
              node.name(),
              (int) node.number("fNumber"),
              branch.node(),
              rigid ? whole : Transform.translation(whole.origin()),
              node.hasBit(MANY) || node.hasBit(OLD_MANY)));
      levels = Math.max(levels, branch.levels());
      opened += branch.opened();
      expanded += (double) branch.node().expandedCount();
      if (opened > Model.MAX_DAUGHTERS || expanded > 1e15) {
        throw volume.fault(
            "past the limit of "
                + Model.MAX_DAUGHTERS
                + " daughters, or of 1e15 volumes in the expanded tree");
      }
    }
    return new Contents(placements, levels, opened);
  }
}
