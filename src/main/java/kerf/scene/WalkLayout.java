package kerf.scene;

/**
 * Where each number of a {@link PackedTree} lies. Nodes, terms, and an instance's transform,
 * prototype and identity offset are as in {@link SceneLayout}. The kernels take these names as they
 * stand.
 */
public final class WalkLayout {
  /** In an instance: the part that it and its contents count towards, or NONE for its mother's. */
  public static final int WALK_PART = 14;

  public static final int WALK_FLAGS = 15;

  public static final int MANY = 1;

  /** The volume has no daughters. */
  public static final int LEAF = 2;

  /** The bits that those two flags take. */
  public static final int MARK_BITS = 2;

  /** It is no volume but a turned frame, and its prototype is the BVH of some instances there. */
  public static final int GROUP = 4;

  public static final int STOP_ON_ENTRY = 8;
  public static final int STOP_ON_EXIT = 16;

  // A volume. It starts with its box.
  public static final int VOLUME_CENTRE = 6;
  public static final int VOLUME_SIZE = 9;
  public static final int VOLUME_TERM = 10;

  /**
   * Links to the BVH of its daughters, whose boxes are padded. Their instances lie in the order
   * placed.
   */
  public static final int VOLUME_BVH = 11;

  /** The part that its own material counts towards, or NONE for its instance's. */
  public static final int VOLUME_PART = 12;

  /** What 1 mm of it adds to each quantity: radiation lengths, interaction lengths and g/cm². */
  public static final int VOLUME_RATES = 13;

  public static final int QUANTITIES = 3;
  public static final int VOLUME_WORDS = 16;

  private WalkLayout() {}
}
