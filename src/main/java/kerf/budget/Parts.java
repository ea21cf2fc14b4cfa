package kerf.budget;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.io.Text;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.scene.SceneLayout;
import kerf.scene.WalkLayout;
import kerf.scene.WalkScene;
import kerf.view.SelectionRule;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Breakdown} applied to a model. Part 0 is whatever no other takes, and the innermost part
 * wins.
 */
final class Parts implements WalkScene.Labels {
  private final Map<String, Integer> numbers = new LinkedHashMap<>(Map.of(Breakdown.OTHER, 0));
  private final IdentityHashMap<Node, Integer> withContents = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Integer> alone = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Integer> stops = new IdentityHashMap<>();

  /** If there are any, only the nodes placed directly in these start a part. */
  private final Set<Node> parents = new HashSet<>();

  Parts(Model model, Breakdown breakdown) {
    Lookup lookup = new Lookup(model);
    if (breakdown.by().equals("material")) {
      model.volumes().forEach(volume -> alone.put(volume, number(volume.material().name())));
    } else if (!breakdown.by().equals("none")) {
      parents.addAll(
          breakdown.by().equals("subdetector")
              ? List.of(top(model))
              : lookup.nodes(breakdown.by().substring("tree:".length())));
      for (Node parent : model.nodes()) {
        for (Placement placement :
            parents.contains(parent) ? parent.placements() : List.<Placement>of()) {
          withContents.put(placement.node(), number(placement.node().name()));
        }
      }
    }
    breakdown.groups().forEach(group -> addGroup(group, lookup));
    if (breakdown.entering() != null) {
      lookup.nodes(breakdown.entering()).forEach(node -> stops.put(node, WalkLayout.STOP_ON_ENTRY));
    }
    for (Node node :
        breakdown.leaving() == null ? List.<Node>of() : lookup.nodes(breakdown.leaving())) {
      if (!(node instanceof Volume)) {
        throw new BadInputException(
            Text.name(node.name()) + " is an assembly, which has no surface to leave by");
      }
      stops.merge(node, WalkLayout.STOP_ON_EXIT, (a, b) -> a | b);
    }
  }

  /** The world, or what it wraps: the first node down that has several daughters. */
  private static Node top(Model model) {
    Node top = model.world();
    while (top.placements().size() == 1 && !top.placements().get(0).node().placements().isEmpty()) {
      top = top.placements().get(0).node();
    }
    return top;
  }

  private void addGroup(String group, Lookup lookup) {
    int equals = group.indexOf('=');
    int part = number(equals < 0 ? group : group.substring(0, equals));
    for (String what : group.substring(equals + 1).split(",", -1)) {
      SelectionRule rule = SelectionRule.parse(SelectionRule.Action.SHOW, what);
      if (rule.scope() == SelectionRule.Scope.MATERIAL) {
        lookup.madeOf(rule.name()).forEach(volume -> alone.put(volume, part));
      } else {
        lookup.nodes(rule.name()).forEach(node -> withContents.put(node, part));
      }
    }
  }

  private int number(String name) {
    return numbers.computeIfAbsent(Names.plain(name), key -> numbers.size());
  }

  List<String> names() {
    return List.copyOf(numbers.keySet());
  }

  @Override
  public int parts() {
    return numbers.size();
  }

  @Override
  public int partOf(@Nullable Node parent, Node node) {
    return parents.isEmpty() || parents.contains(parent)
        ? withContents.getOrDefault(node, SceneLayout.NONE)
        : SceneLayout.NONE;
  }

  @Override
  public int ownPartOf(Volume volume) {
    return alone.getOrDefault(volume, SceneLayout.NONE);
  }

  @Override
  public int stopsAt(Node node) {
    return stops.getOrDefault(node, 0);
  }
}
