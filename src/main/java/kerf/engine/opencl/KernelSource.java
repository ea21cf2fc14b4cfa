package kerf.engine.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import kerf.base.DeviceException;
import kerf.csg.surface.Twisted;
import kerf.engine.GBuffer;
import kerf.engine.Hits;
import kerf.engine.Precision;
import kerf.engine.RayLattice;
import kerf.engine.Shading;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.scene.SceneLayout;
import kerf.scene.WalkLayout;

/** Joins the kernel's files behind the constants that they share with Java. */
final class KernelSource {
  /** Each file uses only those before it. */
  private static final String SOLIDS =
      "lanes vector_math beam quadric bracketed_roots mesh csg_leaves normal csg_intersector";

  private static final String FIRST_HITS =
      "ray_state packet intersect_volume visit_volume traversal shade main";
  private static final String WALK = "walk_spans walk walk_main";

  /** Bounds every loop that follows a ray from one crossing to the next. */
  private static final int MAX_STEPS = 1 << 16;

  private final StringBuilder text = new StringBuilder();

  private KernelSource() {}

  static String of(int lanes, Precision precision, KernelVariant variant) {
    KernelSource source = new KernelSource();
    source.defineBuild(lanes, precision, variant);
    source.defineGeometry(precision);

    source.defineIntegersOf(SceneLayout.class);
    if (variant.walk()) {
      source.defineWalk(lanes, precision);
    } else {
      source.defineShading();
      source.defineIntegersOf(LaunchParams.class);
      source.defineIntegersOf(GBuffer.class);
    }
    for (String name : (SOLIDS + " " + (variant.walk() ? WALK : FIRST_HITS)).split(" ", -1)) {
      source.include(name + ".cl");
    }
    return source.text.toString();
  }

  private void defineBuild(int lanes, Precision precision, KernelVariant variant) {
    define("WALK", variant.walk() ? 1 : 0);
    define("LANES", lanes);
    define("DOUBLE", precision == Precision.DOUBLE ? 1 : 0);
    define("WITH_BRACKETS", variant.brackets() ? 1 : 0);
    define("WITH_MESHES", variant.meshNodes() > 0 ? 1 : 0);
    define("NODE_STACK", variant.nodes());
    define("LEVEL_STACK", variant.levels());
    define("GROUP_STACK", variant.groups());
    define("MESH_STACK", variant.meshNodes());
    define("MAX_STEPS", MAX_STEPS);
  }

  private void defineGeometry(Precision precision) {
    Tolerance tolerance = precision.tolerance();
    define("ROUNDING", real(tolerance.rounding()));
    define("FLOAT_ROUNDING", real(Tolerance.SINGLE.rounding()));
    define("FLOOR", real(tolerance.floor()));
    define("TOUCH", real(Tolerance.TOUCH));
    define("PADDING", real(Tolerance.PADDING));
    define("GRAZING", real(Tolerance.GRAZING));
    define("MERGING", real(Tolerance.merging(1) - Tolerance.merging(0)));
    define("TINY", real(0x1p-64));
    Vec3 perturbation = Tolerance.PERTURBATION;
    define(
        "PERTURBATION",
        real(perturbation.x()) + "," + real(perturbation.y()) + "," + real(perturbation.z()));
    define("TWISTED_MARGIN", real(Twisted.MARGIN));
    define("TWISTED_PIECES", Twisted.PIECES);
    define("HIT_INSIDE", Hits.INSIDE);
    define("HIT_CAP", Hits.CAP);
  }

  private void defineWalk(int lanes, Precision precision) {
    define("SPAN_LIST", lanes > 1 ? 32 : 8);
    define("MAX_WALK_STEPS", 1 << 28);
    define("WALK_SLACK", real(precision == Precision.DOUBLE ? Tolerance.WALK_SLACK : 1));
    List.of(WalkLayout.class, WalkParams.class, RayLattice.class).forEach(this::defineIntegersOf);
  }

  private void defineShading() {
    define("AMBIENT", real(Shading.AMBIENT));
    define("HEADLIGHT", real(Shading.HEADLIGHT));
    define("KEY", real(Shading.KEY));
    define("GLOSS", real(Shading.GLOSS));
  }

  private void defineIntegersOf(Class<?> holder) {
    for (Field field : holder.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) && field.getType() == int.class) {
        try {
          define(field.getName(), "(" + field.getInt(null) + ")");
        } catch (IllegalAccessException e) {
          throw new LinkageError(field + " is hidden from the kernels", e);
        }
      }
    }
  }

  private static String real(double value) {
    return "LITERAL(" + value + ")";
  }

  private void define(String name, Object value) {
    text.append("#define ").append(name).append(' ').append(value).append('\n');
  }

  private void include(String name) {
    try (InputStream in = KernelSource.class.getResourceAsStream("/kerf/cl/" + name)) {
      if (in == null) {
        throw new DeviceException("the kernel file " + name + " is missing from the jar");
      }
      text.append("#line 1 \"").append(name).append("\"\n");
      text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new DeviceException("cannot read the kernel file " + name + ": " + e.getMessage(), e);
    }
  }
}
