package kerf.math;

/** A box that holds a solid, in a frame that is turned to suit it. */
public record OrientedBox(Transform alignedFromLocal, Box box) {
  public OrientedBox grown(double margin) {
    return new OrientedBox(alignedFromLocal, box.grown(margin));
  }

  /** The upright box around it, in some outer frame. */
  public Box bounds(Transform outerFromLocal) {
    return box.transformed(outerFromLocal.times(alignedFromLocal.inverse()));
  }
}
