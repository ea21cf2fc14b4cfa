package kerf.store;

import static kerf.store.SavedArray.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.csg.Region;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.solid.BooleanSolid;
import kerf.solid.Composite;
import kerf.solid.Composite.Operation;
import kerf.solid.Displaced;
import kerf.solid.MultiUnion;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import kerf.solid.Reflected;
import kerf.solid.Scaled;
import kerf.solid.Solid;
import kerf.solid.Trimmed;

/**
 * Solids to and from a saved model. A placed solid keeps its compiled region, so that it traces to
 * the same bits. Any other is compiled when it is asked for: to store each link of a long Boolean
 * chain compiled would take room that grows as the square of its length.
 */
final class SavedSolids {
  /** A primitive, known by its region and no longer by its formula. */
  private record Primitive(String kind, Region region, SavedParameters all, int row)
      implements Solid {
    @Override
    public Map<String, Object> parameters() {
      return all.of(row);
    }

    @Override
    public long faces() {
      return region.size();
    }
  }

  private SavedSolids() {}

  /** Writes every solid after its operands, and returns them in that order. */
  static List<NamedSolid> write(Model model, SavedTables tables, Map<NamedSolid, Integer> rows) {
    Set<NamedSolid> placed = new HashSet<>();
    List<NamedSolid> roots = new ArrayList<>(model.solids());
    for (Volume volume : model.volumes()) {
      placed.add(volume.solid());
      roots.add(volume.solid());
    }
    Set<NamedSolid> parts = new HashSet<>();
    List<NamedSolid> ordered = ordered(roots, parts);
    SavedRegions regions = new SavedRegions(tables);
    SavedRows operands = tables.rows(SavedArray.OPERANDS);
    for (NamedSolid solid : ordered) {
      Solid shape = solid.shape();
      int compiled = placed.contains(solid) ? regions.write(solid.body().region()) : NONE;
      int plain = NONE;
      if (!(shape instanceof Composite)) {
        plain =
            compiled == NONE || parts.contains(solid) ? regions.write(shape.region()) : compiled;
      }
      int first = operands.count();
      for (Operand operand : shape.operands()) {
        operands.add(
            rows.getOrDefault(operand.solid(), NONE), tables.indexOf(operand.wholeFromPart()));
      }
      int name = tables.indexOf(solid.name());
      int kind = tables.indexOf(shape.kind());
      int count = operands.count() - first;
      rows.put(
          solid, tables.rows(SavedArray.SOLIDS).add(name, kind, plain, compiled, first, count));
    }
    for (NamedSolid solid : model.solids()) {
      tables.rows(SavedArray.NAMED).add(rows.getOrDefault(solid, NONE));
    }
    return ordered;
  }

  /** The solids and all that they are made of, which is added to {@code parts}. No recursion. */
  private static List<NamedSolid> ordered(List<NamedSolid> roots, Set<NamedSolid> parts) {
    List<NamedSolid> ordered = new ArrayList<>();
    IdentityHashMap<NamedSolid, Boolean> finished = new IdentityHashMap<>();
    Deque<NamedSolid> stack = new ArrayDeque<>(roots);
    while (!stack.isEmpty()) {
      NamedSolid solid = stack.getFirst();
      if (finished.putIfAbsent(solid, false) == null) {
        for (Operand operand : solid.shape().operands()) {
          parts.add(operand.solid());
          stack.push(operand.solid());
        }
      } else if (finished.replace(stack.pop(), false, true)) {
        ordered.add(solid);
      }
    }
    return ordered;
  }

  /** A solid for each row. */
  static List<NamedSolid> read(SavedTables tables, SavedParameters parameters) {
    List<Region> regions = new SavedRegions(tables).read();
    SavedRows rows = tables.rows(SavedArray.SOLIDS);
    List<NamedSolid> solids = new ArrayList<>(rows.count());
    for (int row = 0; row < rows.count(); row++) {
      String name = tables.name(rows, row, 0);
      Solid shape =
          rows.isNone(row, 2)
              ? composite(tables, row, solids)
              : new Primitive(
                  tables.name(rows, row, 1),
                  regions.get(rows.index(row, 2, regions.size())),
                  parameters,
                  row);
      solids.add(
          rows.isNone(row, 3)
              ? new NamedSolid(name, shape)
              : new NamedSolid(name, shape, bounded(regions, rows, row, 3)));
    }
    return solids;
  }

  private static Region bounded(List<Region> regions, SavedRows rows, int row, int column) {
    Region region = regions.get(rows.index(row, column, regions.size()));
    if (!region.bounds().isEmpty() && !region.bounds().isFinite()) {
      throw rows.fault(row, "the solid has no bounds");
    }
    return region;
  }

  private static Solid composite(SavedTables tables, int row, List<NamedSolid> solids) {
    SavedRows rows = tables.rows(SavedArray.SOLIDS);
    SavedRows all = tables.rows(SavedArray.OPERANDS);
    List<Operand> operands = new ArrayList<>();
    int first = tables.first(rows, row, 4, SavedArray.OPERANDS);
    for (int at = first; at < first + rows.number(row, 5); at++) {
      operands.add(new Operand(solids.get(all.index(at, 0, row)), tables.transform(all, at, 1)));
    }
    String kind = tables.name(rows, row, 1);
    if (kind.equals("multiUnion")) {
      return new MultiUnion(operands);
    } else if (kind.equals("trimmed")) {
      return new Trimmed(operands);
    }
    return switch (kind + " of " + operands.size()) {
      case "union of 2" -> pair(Operation.UNION, operands);
      case "subtraction of 2" -> pair(Operation.SUBTRACTION, operands);
      case "intersection of 2" -> pair(Operation.INTERSECTION, operands);
      case "reflectedSolid of 1" -> new Reflected(operands.get(0));
      case "displacedSolid of 1" -> new Displaced(operands.get(0));
      case "scaledSolid of 1" -> {
        Transform scale = operands.get(0).wholeFromPart();
        Vec3 factors = new Vec3(scale.x().x(), scale.y().y(), scale.z().z());
        yield new Scaled(operands.get(0).solid(), factors);
      }
      default -> throw rows.fault(row, "no such solid has " + operands.size() + " operands");
    };
  }

  private static Solid pair(Operation operation, List<Operand> operands) {
    return new BooleanSolid(operation, operands.get(0), operands.get(1));
  }
}
