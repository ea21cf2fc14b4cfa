package kerf.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import kerf.bvh.Bvh;
import kerf.bvh.RayBoxTest;
import kerf.math.Box;
import kerf.math.Line;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.model.Daughter;
import kerf.model.Volume;

/** Finds a volume's daughters by where they are in its frame. Immutable. */
public final class DaughterBvh {
  private final List<Daughter> members = new ArrayList<>();
  private final Transform[] localFromMother;
  private final Bvh bvh;
  private final double reach;

  /** The tree over the boxes of the daughters' solids. */
  public DaughterBvh(Volume mother) {
    this(mother, volume -> volume.solid().body().bounds());
  }

  /** The tree over other boxes, each given in its volume's own frame. */
  public DaughterBvh(Volume mother, Function<Volume, Box> boxOf) {
    localFromMother = new Transform[mother.daughters().size()];
    List<Box> boxes = new ArrayList<>();
    for (Daughter daughter : mother.daughters()) {
      localFromMother[daughter.index()] = daughter.motherFromLocal().inverse();
      Box box = boxOf.apply(daughter.volume()).transformed(daughter.motherFromLocal());
      if (!box.isEmpty()) {
        members.add(daughter);
        boxes.add(box.grown(Tolerance.merging(box.reach())));
      }
    }
    bvh = Bvh.over(boxes);
    reach = bounds().reach();
  }

  /** The box around all the daughters' boxes. */
  public Box bounds() {
    return members.isEmpty() ? Box.EMPTY : bvh.box(0);
  }

  public Transform localFromMother(Daughter daughter) {
    return localFromMother[daughter.index()];
  }

  /** Gives the daughters whose boxes meet this one, in no special order. */
  public void near(Box box, Consumer<Daughter> found) {
    bvh.search(box, item -> found.accept(members.get(item)));
  }

  /** Gives the daughters whose boxes this stretch of a line meets, in no special order. */
  public void along(Line line, double from, double to, Consumer<Daughter> found) {
    RayBoxTest boxes = new RayBoxTest();
    boxes.set(line, Tolerance.PADDING * Tolerance.DOUBLE.sliver(line.reach() + reach));
    bvh.search(boxes, from, to, item -> found.accept(members.get(item)));
  }
}
