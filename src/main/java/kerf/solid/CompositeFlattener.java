package kerf.solid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import kerf.csg.Region;
import kerf.math.Transform;

/**
 * Builds a composite's region on a stack of its own. Transforms are carried down to the primitives,
 * so that each is moved once and its box stays tight, and runs of one operation become one group.
 */
final class CompositeFlattener {
  private record Task(Solid solid, Transform wholeFromPart, boolean negated) {}

  /** A group being gathered. */
  private static final class OpenGroup {
    final boolean all;
    final boolean negated;
    final Deque<Task> tasks = new ArrayDeque<>();
    final List<Region> parts = new ArrayList<>();

    OpenGroup(boolean all, boolean negated) {
      this.all = all;
      this.negated = negated;
    }
  }

  private final Deque<OpenGroup> waiting = new ArrayDeque<>();
  private final IdentityHashMap<Solid, Region> primitives = new IdentityHashMap<>();

  private CompositeFlattener() {}

  static long faces(List<Operand> operands) {
    long faces = 0;
    for (Operand operand : operands) {
      faces += operand.solid().faces();
    }
    return faces;
  }

  static Region compose(Composite whole) {
    return new CompositeFlattener().run(whole);
  }

  private Region run(Composite whole) {
    OpenGroup open = new OpenGroup(true, false);
    open.tasks.push(new Task(whole, Transform.IDENTITY, false));
    while (true) {
      if (!open.tasks.isEmpty()) {
        open = start(open.tasks.pop(), open);
        continue;
      }
      Region group = Region.group(open.all, open.parts);
      if (waiting.isEmpty()) {
        return group;
      }
      Region part = open.negated ? group.not() : group;
      open = waiting.pop();
      open.parts.add(part);
    }
  }

  /** Begins one operand of a group, and returns the group to go on with. */
  private OpenGroup start(Task task, OpenGroup open) {
    if (!(task.solid() instanceof Composite composite)) {
      Region placed =
          primitives.computeIfAbsent(task.solid(), Solid::region).transformed(task.wholeFromPart());
      open.parts.add(task.negated() ? placed.not() : placed);
      return open;
    }
    boolean all = composite.operation() != Composite.Operation.UNION;
    OpenGroup target = open;
    if (task.negated() || all != open.all) {
      waiting.push(open);
      target = new OpenGroup(all, task.negated());
    }
    List<Operand> operands = composite.operands();
    for (int i = operands.size() - 1; i >= 0; i--) {
      Operand operand = operands.get(i);
      boolean cutter = i > 0 && composite.operation() == Composite.Operation.SUBTRACTION;
      target.tasks.push(
          new Task(
              operand.solid().shape(),
              task.wholeFromPart().times(operand.wholeFromPart()),
              cutter));
    }
    return target;
  }
}
