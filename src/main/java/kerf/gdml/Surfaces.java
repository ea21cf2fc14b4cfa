package kerf.gdml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.gdml.Warnings.Kind;
import kerf.model.Assembly;
import kerf.model.Boundary;
import kerf.model.Node;
import kerf.model.OpticalSurfaces;
import kerf.model.OpticalSurfaces.Border;
import kerf.model.OpticalSurfaces.Skin;
import kerf.model.Placement;

/** The skin and border surfaces of all the files of a read. A broken one is only a warning. */
final class Surfaces {
  private record Named<T>(T surface, Element at) {}

  private final List<Named<Skin>> skins = new ArrayList<>();
  private final List<Named<Border>> borders = new ArrayList<>();

  /** Takes an element if it is a skin or border surface. */
  boolean read(Element e, Scope scope) {
    boolean skin = e.tag().equals("skinsurface");
    if (!skin && !e.tag().equals("bordersurface")) {
      return false;
    }
    try {
      String name = scope.name(e, "name");
      if (skin) {
        skins.add(new Named<>(new Skin(name, scope.ref(scope.requireChild(e, "volumeref"))), e));
      } else {
        List<String> ends = new ArrayList<>();
        for (Element child : e.children()) {
          if (child.tag().equals("physvolref")) {
            ends.add(scope.ref(child));
          }
        }
        if (ends.size() < 2) {
          throw new DefinitionException(e, e + " needs two <physvolref>, and has " + ends.size());
        }
        borders.add(new Named<>(new Border(name, ends.get(0), ends.get(1)), e));
      }
    } catch (DefinitionException fault) {
      scope.warnings().add(Kind.OPTICS, fault, "skipped");
    }
    return true;
  }

  /** The surfaces whose volumes and placements exist. */
  OpticalSurfaces checked(Map<String, Definition<PendingVolume>> volumes, Warnings warnings) {
    List<Skin> goodSkins = new ArrayList<>();
    for (Named<Skin> skin : skins) {
      if (exists("volume", skin.surface().volume(), volumes.keySet(), skin.at(), warnings)) {
        goodSkins.add(skin.surface());
      }
    }
    Set<String> placements = borders.isEmpty() ? Set.of() : placementNames(volumes);
    List<Border> goodBorders = new ArrayList<>();
    for (Named<Border> border : borders) {
      if (exists("physvol", border.surface().from(), placements, border.at(), warnings)
          && exists("physvol", border.surface().to(), placements, border.at(), warnings)) {
        goodBorders.add(border.surface());
      }
    }
    return new OpticalSurfaces(goodSkins, goodBorders);
  }

  private static Set<String> placementNames(Map<String, Definition<PendingVolume>> volumes) {
    Set<String> names = new HashSet<>();
    Set<Node> assemblies = new HashSet<>();
    for (Definition<PendingVolume> definition : volumes.values()) {
      PendingVolume branch = definition.value();
      if (branch != null) {
        names.add(definition.name() + Boundary.WORLD_SUFFIX);
        gather(branch.node(), names, assemblies);
      }
    }
    return names;
  }

  private static void gather(Node node, Set<String> names, Set<Node> assemblies) {
    for (Placement placement : node.placements()) {
      names.add(placement.name());
      if (placement.node() instanceof Assembly assembly && assemblies.add(assembly)) {
        gather(assembly, names, assemblies);
      }
    }
  }

  private static boolean exists(
      String kind, String name, Set<String> known, Element at, Warnings warnings) {
    if (!known.contains(name)) {
      String fault =
          "%s names the %s %s, which is not defined"
              .formatted(at, kind, DefinitionException.quote(name));
      warnings.add(Kind.OPTICS, at, fault, "skipped");
    }
    return known.contains(name);
  }
}
