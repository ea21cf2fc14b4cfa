package kerf.gdml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import kerf.gdml.PendingVolume.Contents;
import kerf.gdml.Warnings.Kind;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Assembly;
import kerf.model.Auxiliary;
import kerf.model.Daughter;
import kerf.model.Material;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.Cuboid;
import kerf.solid.NamedSolid;
import org.jspecify.annotations.Nullable;

/** One file's volumes and assemblies, and the placements in them. */
final class Structure {
  /** So many of a volume's children are kept as elements, before any is made as it is read. */
  private static final int KEPT = 64;

  private record Placed(Placement placement, PendingVolume branch) {}

  private final Path path;
  private final ReadContext reading;
  private final Solids solids;
  private final Materials materials;
  private final SymbolTable<PendingVolume> table;
  private final List<String> names = new ArrayList<>();

  private final Map<Vec3, Transform> turns = new HashMap<>();

  /** Runs of placements that were made as they were read, each by its first element. */
  private final IdentityHashMap<Element, List<Placed>> madeEarly = new IdentityHashMap<>();

  Structure(Path path, ReadContext reading, Resolver resolver, Solids solids, Materials materials) {
    this.path = path;
    this.reading = reading;
    this.solids = solids;
    this.materials = materials;
    this.table = new SymbolTable<>("volume", resolver, reading.warnings, reading.volumes);
  }

  /** Takes an element if it is a volume or an assembly. */
  boolean read(Element e, Scope scope) {
    boolean volume = e.tag().equals("volume");
    if (!volume && !e.tag().equals("assembly")) {
      return false;
    }
    String name = scope.name(e, "name");
    names.add(name);
    if (volume) {
      table.add(name, e, () -> volume(name, e, scope));
    } else {
      table.addHiding(name, e, () -> assembly(name, e, scope));
    }
    return true;
  }

  /**
   * Reads all that is inside a volume or an assembly. A million placements take several times more
   * room as elements, so they are made at once until one has to wait, or a loop may change what
   * names mean.
   */
  Element complete(Element holder, XmlFile xml, Scope scope) {
    boolean early = true;
    List<Placed> run = null;
    for (Element child = xml.next(); child != null; child = xml.next()) {
      xml.complete(child);
      early &= !child.tag().equals("loop") && !child.holds("file");
      Placed placed = null;
      if (early && holder.children().size() >= KEPT && child.tag().equals("physvol")) {
        try {
          placed = placed(child, scope);
        } catch (DefinitionException notYet) {
          early = false;
        }
      }
      if (placed == null || run == null) {
        holder.add(child);
        run = placed == null ? null : madeEarly.computeIfAbsent(child, first -> new ArrayList<>());
      }
      if (placed != null && run != null) {
        run.add(placed);
      }
    }
    return holder;
  }

  PendingVolume find(String name, Element at) {
    return table.get(name, at);
  }

  /** The last volume that nothing holds. */
  @Nullable String outermostName(Element at) {
    for (int i = names.size() - 1; i >= 0; i--) {
      if (!table.isReady(names.get(i)) || !find(names.get(i), at).placed) {
        return names.get(i);
      }
    }
    return null;
  }

  private PendingVolume volume(String name, Element e, Scope scope) {
    Element reference = scope.requireChild(e, "solidref");
    NamedSolid solid = solids.find(scope.ref(reference), reference);
    Material material = materials.of(e, scope);
    List<Auxiliary> auxiliaries = new ArrayList<>();
    Contents contents = contents(e, scope, auxiliaries);
    List<Placement> placements = contents.placements(solid);
    ReadLimits.checkExpansion(e, placements);
    warnOfStrays(e, solid, placements);
    return new PendingVolume(new Volume(name, solid, material, placements, auxiliaries), contents);
  }

  /** Geant4 stops at such a daughter when it builds its voxels, unless that is the only one. */
  private void warnOfStrays(Element mother, NamedSolid solid, List<Placement> placements) {
    Box room = placements.isEmpty() ? Box.EMPTY : solid.body().bounds();
    for (Placement placement : room.isEmpty() ? List.<Placement>of() : placements) {
      Transform motherFromLocal = placement.motherFromLocal();
      if (!room.contains(motherFromLocal.origin()) && placement.node() instanceof Volume daughter) {
        Box box = daughter.solid().body().bounds();
        if (!box.isEmpty() && !box.transformed(motherFromLocal).meets(room)) {
          String fault =
              DefinitionException.quote(placement.name())
                  + " lies wholly outside its mother, "
                  + mother;
          String remedy = "Geant4 refuses that beside other daughters, and in Kerf no ray finds it";
          reading.warnings.add(Kind.STRAY_PLACEMENT, mother, fault, remedy);
          return;
        }
      }
    }
  }

  private PendingVolume assembly(String name, Element e, Scope scope) {
    Contents contents = new Contents();
    Element loop = e.child("loop");
    if (loop != null) {
      String fault = "Geant4 skips a loop in " + e + ", so the simulation lacks what it places";
      reading.warnings.add(Kind.SKIPPED_LOOP, loop, fault, "Kerf runs the loop");
    }
    scope.unrollChildren(
        e,
        (child, inner) -> {
          switch (child.tag()) {
            case "physvol" -> place(child, inner, contents);
            case "auxiliary", "solidref", "materialref" -> {}
            case "paramvol", "replicavol", "divisionvol" ->
                reading.warnings.add(
                    Kind.COPIES, child, child + " lies in " + e, "skipped, as in Geant4");
            default -> inner.skipUnknown(child, e);
          }
        });
    contents.checkLimits(e);
    ReadLimits.checkExpansion(e, contents.placements());
    return new PendingVolume(new Assembly(name, contents.placements()), contents);
  }

  private Contents contents(Element mother, Scope scope, List<Auxiliary> auxiliaries) {
    Contents contents = new Contents();
    List<Element> copiers = new ArrayList<>();
    scope.unrollChildren(
        mother,
        (child, inner) -> {
          switch (child.tag()) {
            case "solidref", "materialref" -> {}
            case "auxiliary" -> auxiliaries.add(auxiliary(child));
            case "physvol" -> place(child, inner, contents);
            case "paramvol", "replicavol", "divisionvol" -> {
              copiers.add(child);
              copy(child, inner, contents);
            }
            default -> inner.skipUnknown(child, mother);
          }
        });
    if (copiers.size() > 1 || (!copiers.isEmpty() && mother.holds("physvol"))) {
      String fault = copiers.get(0) + " is not the only daughter of " + mother;
      reading.warnings.refused(Kind.COPIES, copiers.get(0), fault);
    }
    contents.checkLimits(mother);
    return contents;
  }

  private static Auxiliary auxiliary(Element e) {
    List<Auxiliary> children = new ArrayList<>();
    for (Element child : e.children()) {
      if (child.tag().equals("auxiliary")) {
        children.add(auxiliary(child));
      }
    }
    return new Auxiliary(
        e.get("auxtype", ""), e.get("auxvalue", ""), e.get("auxunit", ""), children);
  }

  private void place(Element physvol, Scope scope, Contents contents) {
    List<Placed> run = madeEarly.get(physvol);
    Placed one = run == null ? placed(physvol, scope) : null;
    for (Placed placed : run != null ? run : one != null ? List.of(one) : List.<Placed>of()) {
      placed.branch().placed = true;
      contents.add(placed.placement(), placed.branch());
    }
  }

  /** Null if it places nothing. */
  private @Nullable Placed placed(Element physvol, Scope scope) {
    PendingVolume branch = null;
    PlacementTransform pose = new PlacementTransform(physvol);
    for (Element child : physvol.children()) {
      if (child.tag().equals("volumeref") || child.tag().equals("file")) {
        if (branch != null) {
          scope.warnOfRepeat(child, physvol);
        }
        branch = child.tag().equals("file") ? module(child, scope) : find(scope.ref(child), child);
      } else if (!pose.read(child.tag(), child, scope) && !pose.readScale(child, scope)) {
        scope.skipUnknown(child, physvol);
      }
    }
    if (branch == null) {
      String fault = physvol + " has no <volumeref> or <file>";
      reading.warnings.add(Kind.EMPTY_PLACEMENT, physvol, fault, "skipped, as in Geant4");
      return null;
    }
    pose.checkScale(physvol, reading.warnings);
    String name = scope.name(physvol, branch.node().name(), "_PV");
    int copy = scope.integer(physvol, "copynumber");
    return new Placed(
        new Placement(name, copy, branch.node(), pose.motherFromLocal(turns)), branch);
  }

  private PendingVolume module(Element file, Scope scope) {
    GdmlFile module = reading.module(file, path);
    return file.get("volname", "").isEmpty()
        ? module.top(null)
        : module.branch(scope.name(file, "volname"), file);
  }

  /** Takes a parameterisation, a replica or a division. */
  private void copy(Element e, Scope scope, Contents contents) {
    Element reference = scope.child(e, "volumeref");
    boolean replica = e.tag().equals("replicavol");
    if (reference == null || (replica && !Replica.hasAxisAfterVolume(e))) {
      String fault =
          e + " needs a <volumeref>" + (replica ? ", and then a <replicate_along_axis>" : "");
      reading.warnings.add(Kind.EMPTY_PLACEMENT, e, fault, "skipped, as in Geant4");
      return;
    }
    PendingVolume branch = find(scope.ref(reference), reference);
    branch.placed = true;
    if (e.tag().equals("paramvol")) {
      Parameterised.place(e, scope, branch, contents);
    } else {
      Slicing slicing = replica ? new Replica(e, scope) : new DivisionVolume(e, scope, branch);
      contents.add(solid -> slicing.placements(solid, branch), branch);
    }
  }

  /** The node as a world. An assembly is given an empty box that holds it with room to spare. */
  static Volume world(Node node) {
    if (node instanceof Volume volume) {
      return volume;
    }
    Box bounds = Box.centred(1, 1, 1);
    for (Daughter daughter : boxed(node, bounds.max()).daughters()) {
      Box own = daughter.volume().solid().shape().region().bounds();
      bounds = own.isEmpty() ? bounds : bounds.union(own.transformed(daughter.motherFromLocal()));
    }
    return boxed(node, bounds.max().max(bounds.min().negate()).times(1.1));
  }

  private static Volume boxed(Node assembly, Vec3 half) {
    NamedSolid box = new NamedSolid(assembly.name(), new Cuboid(half.x(), half.y(), half.z()));
    Material vacuum = new Material("vacuum", 0);
    return new Volume(assembly.name(), box, vacuum, assembly.placements(), List.of());
  }
}
