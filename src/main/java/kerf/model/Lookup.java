package kerf.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kerf.base.BadInputException;
import kerf.base.NameIndex;
import kerf.base.Names;
import kerf.solid.NamedSolid;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of a model by the names and paths that users type. What it cannot find is bad
 * input, with a suggestion. Use it from one thread.
 */
public final class Lookup {
  private final Model model;
  private @Nullable NameIndex<NamedSolid> solids;

  public Lookup(Model model) {
    this.model = model;
  }

  /** The one solid with this name. */
  public NamedSolid solid(String name) {
    if (solids == null) {
      solids = new NameIndex<>("solid");
      for (NamedSolid solid : model.solids()) {
        solids.add(solid.name(), solid);
      }
    }
    return solids.one(name);
  }

  /** The logical volumes that match a name or a pattern. */
  public List<Volume> volumes(String pattern) {
    NameIndex<Volume> index = new NameIndex<>("volume");
    for (Volume volume : model.volumes()) {
      index.add(volume.name(), volume);
    }
    return index.all(pattern);
  }

  /** The logical volumes and assemblies that match a name or a pattern. */
  public List<Node> nodes(String pattern) {
    NameIndex<Node> index = new NameIndex<>("volume");
    for (Node node : model.nodes()) {
      index.add(node.name(), node);
    }
    return index.all(pattern);
  }

  /** The logical volumes whose material matches a name or a pattern. */
  public List<Volume> madeOf(String pattern) {
    NameIndex<Volume> index = new NameIndex<>("material in use");
    for (Volume volume : model.volumes()) {
      index.add(volume.material().name(), volume);
    }
    return index.all(pattern);
  }

  /**
   * The logical volumes that the file flags as invisible, or that lie only where it hides all
   * daughters.
   */
  public Set<Volume> invisible() {
    Set<Volume> reached = new HashSet<>(List.of(model.world()));
    Set<Volume> invisible = new HashSet<>();
    for (int i = model.volumes().size() - 1; i >= 0; i--) {
      Volume volume = model.volumes().get(i);
      if (!reached.contains(volume) || volume.auxiliaries().contains(Auxiliary.INVISIBLE)) {
        invisible.add(volume);
      }
      if (reached.contains(volume)
          && !volume.auxiliaries().contains(Auxiliary.DAUGHTERS_INVISIBLE)) {
        volume.daughters().forEach(daughter -> reached.add(daughter.volume()));
      }
    }
    return invisible;
  }

  /** Whether the text is a path. Some files' volume names start with a slash too, and those win. */
  public boolean isPath(String text) {
    if (!text.startsWith("/") || text.contains("*")) {
      return false;
    }
    for (Volume volume : model.volumes()) {
      if (volume.name().equals(text) || Names.plain(volume.name()).equals(text)) {
        return false;
      }
    }
    return true;
  }

  /** The placed volume at a path, or else the first placement of a logical volume. */
  public VolumePath placed(String pathOrName) {
    if (isPath(pathOrName)) {
      return path(pathOrName);
    }
    boolean[] wanted = new boolean[model.volumes().size()];
    for (Volume volume : volumes(pathOrName)) {
      wanted[model.indexOf(volume)] = true;
    }
    boolean[] leads = wanted.clone();
    for (Volume volume : model.volumes()) {
      for (Daughter daughter : volume.daughters()) {
        leads[model.indexOf(volume)] |= leads[model.indexOf(daughter.volume())];
      }
    }
    VolumePath path = model.root();
    while (!wanted[model.indexOf(path.volume())]) {
      List<Daughter> daughters = path.volume().daughters();
      int first = 0;
      while (!leads[model.indexOf(daughters.get(first).volume())]) {
        first++;
      }
      path = path.child(daughters.get(first));
    }
    return path;
  }

  /**
   * The placed volume at a path as {@link VolumePath} prints it. A step without its {@code :N}
   * means the first placement of that name.
   */
  public VolumePath path(String text) {
    VolumePath path = model.root();
    String world = path.toString();
    if (!startsWithStep(text, world)) {
      throw new BadInputException("the path " + text + " does not start at the world, " + world);
    }
    String rest = text.substring(world.length());
    while (rest.length() > 1) {
      Daughter next = null;
      int length = 0;
      List<String> steps = new ArrayList<>();
      // Names may hold slashes and colons, so the text cannot be split: the longest step wins.
      for (Daughter daughter : path.volume().daughters()) {
        String name = "/" + Names.plain(daughter.placement().name());
        String step = name + ":" + daughter.index();
        String match = startsWithStep(rest, step) ? step : startsWithStep(rest, name) ? name : "";
        if (match.length() > length) {
          next = daughter;
          length = match.length();
        }
        steps.add(step.substring(1));
      }
      if (next == null) {
        String step = rest.substring(1).split("/", -1)[0];
        throw new BadInputException(
            path + " has no daughter " + step + NameIndex.suggestion(step, steps));
      }
      path = path.child(next);
      rest = rest.substring(length);
    }
    return path;
  }

  private static boolean startsWithStep(String text, String step) {
    return text.startsWith(step)
        && (text.length() == step.length() || text.charAt(step.length()) == '/');
  }
}
