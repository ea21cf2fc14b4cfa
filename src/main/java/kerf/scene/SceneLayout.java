package kerf.scene;

/**
 * Where each number of a packed scene lies. The kernels take these names and values as they stand.
 *
 * <p>A scene is one array of words. A word holds a real or an integer, and a link is the index of a
 * record's first word. A box is its lower corner, then its upper. A transform is three rows of
 * four, the last of each being the translation.
 */
public final class SceneLayout {
  /** A link to nothing, and the identity of the space around the world. */
  public static final int NONE = -1;

  // A node of a BVH. It starts with its box.
  /** Links to the first of two children, which are side by side, or to a leaf's content. */
  public static final int NODE_LINK = 6;

  /** The axis along which the first child lies lower, or minus the size of a leaf. */
  public static final int NODE_AXIS = 7;

  public static final int NODE_WORDS = 8;

  // An instance places a prototype. It starts with the transform from the outer frame to the
  // prototype's.
  public static final int INSTANCE_PROTOTYPE = 12;
  public static final int INSTANCE_IDENTITY_OFFSET = 13;

  /**
   * What a ray finds on leaving a hidden volume: {@link #NONE} if it could be anything. Else the
   * volume is clear of its mother's surface, and these are the FLUSH flags that its siblings earn.
   */
  public static final int INSTANCE_BEYOND = 14;

  /** Zero if the box of the instance's node is as tight as the prototype's own, else one. */
  public static final int INSTANCE_TILTED = 15;

  public static final int INSTANCE_WORDS = 16;

  // A prototype. It starts with its box.
  public static final int PROTO_CENTRE = 6;

  /** The largest coordinate in the box. */
  public static final int PROTO_SIZE = 9;

  /** Links to the solid's term, if the prototype is a volume. */
  public static final int PROTO_TERM = 10;

  /** Links to the root of the BVH of instances inside, if there are any. */
  public static final int PROTO_BVH = 11;

  /** How many identities the volume and its descendants take. */
  public static final int PROTO_SPAN = 12;

  /** The logical volume's index, shifted left by {@link #TAG_BITS}, with the flags below. */
  public static final int PROTO_TAG = 13;

  /**
   * Zero if the solid is a convex term with just a slab across z, y and x, in that order, and fills
   * its bounds; else one.
   */
  public static final int PROTO_NOT_BOX = 14;

  /** Links to an oriented box: a transform from this frame, and a tighter box there. Or is NONE. */
  public static final int PROTO_OBB = 15;

  public static final int PROTO_WORDS = 16;

  public static final int OBB_BOX = 12;
  public static final int OBB_WORDS = 18;

  public static final int SHOWN = 1;

  /** A daughter may reach the surface, so a ray that enters may be in that daughter at once. */
  public static final int FLUSH_DAUGHTER = 2;

  /** A hidden descendant may reach the surface, so entering may be no hit. */
  public static final int FLUSH_HOLE = 4;

  /** A daughter sticks out, so this volume's surface ends it. */
  public static final int CLIPS = 8;

  /** In no prototype: marks a crossing at which a ray leaves a volume. */
  public static final int LEAVING = 16;

  public static final int TAG_BITS = 5;

  // A term of a solid's logic. A group's terms follow its header, each after the last one's end.
  public static final int TERM_KIND = 0;
  public static final int TERM_NEGATED = 1;
  public static final int TERM_END = 2;

  public static final int KIND_CONVEX = 0;
  public static final int KIND_NON_CONVEX = 1;
  public static final int KIND_ALL = 2;
  public static final int KIND_ANY = 3;

  /**
   * A convex term less a few holes, with no box. Each hole is a negated convex term or a quadric
   * that is not convex. Tubes and most other primitives are such.
   */
  public static final int KIND_DIFFERENCE = 4;

  /** The most holes of a difference. */
  public static final int DIFFERENCE_HOLES = 4;

  /**
   * Links to where a convex term's slabs end and its curves, which run to the term's end, begin.
   */
  public static final int CONVEX_CURVES = 3;

  public static final int CONVEX_SLABS = 4;
  public static final int NON_CONVEX_CURVE = 3;
  public static final int GROUP_BOXED = 3;
  public static final int GROUP_BOX = 4;
  public static final int GROUP_TERMS = 10;

  // A slab. It starts with its normal.
  public static final int SLAB_LO = 3;
  public static final int SLAB_HI = 4;
  public static final int SLAB_WORDS = 5;

  // A curved surface. It starts with the transform from the solid's frame to its own.
  public static final int CURVE_SURFACE = 12;

  /** Zero if the transform is the identity. */
  public static final int CURVE_MOVED = 13;

  /** −1 where the solid lies outside the surface, else 1. A real. */
  public static final int CURVE_SIGN = 14;

  /** The surface record's numbers, in its own order. For a mesh, a link to its tree. */
  public static final int CURVE_NUMBERS = 15;

  /**
   * By how much the radius, or else the constant term, must grow to move the surface out by at
   * least a unit. It holds within {@link #DILATION_SHARE} of the solid. Zero for a surface that is
   * no quadric.
   */
  public static final int CURVE_LIPSCHITZ = 25;

  public static final int CURVE_WORDS = 26;

  /** A solid may be grown or shrunk by up to its {@link #PROTO_SIZE} over this. */
  public static final int DILATION_SHARE = 4;

  public static final int CYLINDER = 0;
  public static final int CONE = 1;
  public static final int BALL = 2;
  public static final int PARABOLOID = 3;
  public static final int HYPERBOLOID = 4;
  public static final int RULED = 5;
  public static final int TWISTED = 6;
  public static final int TORUS = 7;
  public static final int MESH = 8;

  // A triangle, in the solid's frame. Like a slab, it starts with its normal.
  public static final int TRIANGLE_CORNERS = 3;
  public static final int TRIANGLE_WORDS = 12;

  private SceneLayout() {}
}
