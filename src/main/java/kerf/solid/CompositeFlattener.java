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
  private static final class Frame {
    final boolean all;
    final boolean negated;
    final Deque<Task> tasks = new ArrayDeque<>();
    final List<Region> parts = new ArrayList<>();

    Frame(boolean all, boolean negated) {
      this.all = all;
      this.negated = negated;
    }
  }

  private final Deque<Frame> frames = new ArrayDeque<>();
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
    Frame frame = new Frame(true, false);
    frame.tasks.push(new Task(whole, Transform.IDENTITY, false));
    while (true) {
      if (!frame.tasks.isEmpty()) {
        frame = start(frame.tasks.pop(), frame);
        continue;
      }
      Region group = Region.group(frame.all, frame.parts);
      if (frames.isEmpty()) {
        return group;
      }
      Region part = frame.negated ? group.not() : group;
      frame = frames.pop();
      frame.parts.add(part);
    }
  }

  /** Begins one operand of a frame, and returns the frame to go on with. */
  private Frame start(Task task, Frame frame) {
    if (!(task.solid() instanceof Composite composite)) {
      Region placed =
          primitives.computeIfAbsent(task.solid(), Solid::region).transformed(task.wholeFromPart());
      frame.parts.add(task.negated() ? placed.not() : placed);
      return frame;
    }
    boolean all = composite.operation() != Composite.Operation.UNION;
    Frame target = frame;
    if (task.negated() || all != frame.all) {
      frames.push(frame);
      target = new Frame(all, task.negated());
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
