package kerf.scene;

import java.util.IdentityHashMap;
import java.util.List;
import kerf.bvh.Bvh;
import kerf.csg.Region.Curved;
import kerf.csg.surface.Ball;
import kerf.csg.surface.Cone;
import kerf.csg.surface.Cylinder;
import kerf.csg.surface.Hyperboloid;
import kerf.csg.surface.Mesh;
import kerf.csg.surface.Paraboloid;
import kerf.csg.surface.Ruled;
import kerf.csg.surface.Surface;
import kerf.csg.surface.Torus;
import kerf.csg.surface.Twisted;
import kerf.csg.trace.Body;
import kerf.csg.trace.Term;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;

/** Writes solids as {@link SceneLayout}'s terms, and notes what a kernel needs to trace them. */
public final class TermPacker implements PackedScene.SolidLinker {
  private final IdentityHashMap<Body, Integer> bodies = new IdentityHashMap<>();
  private final IdentityHashMap<Curved, Integer> meshes = new IdentityHashMap<>();

  /** Where the solid being written may be asked about once it has been dilated. */
  private Box room = Box.EMPTY;

  private int surfaces;
  private int depth;
  private int meshDepth;

  /** The kinds of surface written, with bit k set for kind k. */
  public int surfaces() {
    return surfaces;
  }

  /** The most groups that lie one inside another. */
  public int depth() {
    return depth;
  }

  /** The depth of the deepest BVH of triangles. */
  public int meshDepth() {
    return meshDepth;
  }

  @Override
  public int link(Body body, WordBuffer words) {
    Integer link = bodies.get(body);
    if (link == null) {
      writeMeshes(body.term(), words);
      link = words.size();
      room = body.bounds().grown(body.bounds().reach() / SceneLayout.DILATION_SHARE);
      write(body.term(), false, 1, words);
      bodies.put(body, link);
    }
    return link;
  }

  private void write(Term term, boolean underNegation, int level, WordBuffer words) {
    boolean inverted = underNegation != term.negated();
    boolean negated = term.negated();
    int at = words.size();
    int kind = SceneLayout.KIND_CONVEX;
    if (term instanceof Term.Convex convex) {
      writeConvex(convex, inverted, words);
    } else if (term instanceof Term.NonConvex nonConvex) {
      kind = SceneLayout.KIND_NON_CONVEX;
      words.reserve(SceneLayout.NON_CONVEX_CURVE);
      writeCurve(nonConvex.curved(), inverted, words);
    } else if (term instanceof Term.Logic logic && logic.terms().isEmpty()) {
      // A convex term with no surfaces is all space.
      words.reserve(SceneLayout.CONVEX_SLABS);
      words.setInteger(at + SceneLayout.CONVEX_CURVES, words.size());
      negated = negated == logic.all();
    } else if (term instanceof Term.Logic logic) {
      boolean difference = isDifference(logic) && !logic.bounds().isFinite();
      kind =
          difference
              ? SceneLayout.KIND_DIFFERENCE
              : logic.all() ? SceneLayout.KIND_ALL : SceneLayout.KIND_ANY;
      depth = Math.max(depth, difference ? 0 : level);
      words.reserve(SceneLayout.GROUP_TERMS);
      if (logic.bounds().isFinite()) {
        words.setInteger(at + SceneLayout.GROUP_BOXED, 1);
        words.setBox(at + SceneLayout.GROUP_BOX, logic.bounds());
      }
      Term unboxed = new Term.Logic(true, logic.terms(), Box.ALL, false);
      for (Term inner : isDifference(logic) && !difference ? List.of(unboxed) : logic.terms()) {
        write(inner, inverted, level + 1, words);
      }
    }
    words.setInteger(at + SceneLayout.TERM_KIND, kind);
    words.setInteger(at + SceneLayout.TERM_NEGATED, negated ? 1 : 0);
    words.setInteger(at + SceneLayout.TERM_END, words.size());
  }

  private static boolean isDifference(Term.Logic logic) {
    List<Term> terms = logic.terms();
    if (!logic.all() || terms.size() < 2 || terms.size() > 1 + SceneLayout.DIFFERENCE_HOLES) {
      return false;
    }
    for (Term term : terms.subList(1, terms.size())) {
      boolean saddle =
          term instanceof Term.NonConvex nonConvex
              && (nonConvex.curved().surface() instanceof Ruled
                  || nonConvex.curved().surface() instanceof Hyperboloid);
      if (!saddle && !(term instanceof Term.Convex && term.negated())) {
        return false;
      }
    }
    return terms.get(0) instanceof Term.Convex first && !first.negated();
  }

  private void writeConvex(Term.Convex convex, boolean inverted, WordBuffer words) {
    int at = words.reserve(SceneLayout.CONVEX_SLABS);
    for (Term.Slab slab : convex.slabs()) {
      writeSlab(slab, words);
    }
    words.setInteger(at + SceneLayout.CONVEX_CURVES, words.size());
    for (Curved quadric : convex.quadrics()) {
      writeCurve(quadric, inverted, words);
    }
  }

  public static void writeSlab(Term.Slab slab, WordBuffer words) {
    int at = words.reserve(SceneLayout.SLAB_WORDS);
    words.setVector(at, slab.normal());
    words.setReal(at + SceneLayout.SLAB_LO, slab.lo());
    words.setReal(at + SceneLayout.SLAB_HI, slab.hi());
  }

  private void writeCurve(Curved curved, boolean inverted, WordBuffer words) {
    int at = words.reserve(SceneLayout.CURVE_WORDS);
    Integer mesh = meshes.get(curved);
    int kind = SceneLayout.MESH;
    if (mesh != null) {
      words.setInteger(at + SceneLayout.CURVE_NUMBERS, mesh);
    } else {
      kind = writeNumbers(curved.surface(), words, at + SceneLayout.CURVE_NUMBERS);
      words.setTransform(at, curved.localFromOuter());
      words.setReal(at + SceneLayout.CURVE_LIPSCHITZ, LipschitzBound.of(curved, room));
      words.setInteger(at + SceneLayout.CURVE_MOVED, curved.localFromOuter().isIdentity() ? 0 : 1);
    }
    words.setInteger(at + SceneLayout.CURVE_SURFACE, kind);
    words.setReal(at + SceneLayout.CURVE_SIGN, inverted ? -1 : 1);
    surfaces |= 1 << kind;
  }

  /** Gives the surface's kind. */
  private static int writeNumbers(Surface surface, WordBuffer words, int at) {
    if (surface instanceof Cylinder cylinder) {
      set(words, at, cylinder.radius());
      return SceneLayout.CYLINDER;
    } else if (surface instanceof Cone cone) {
      set(words, at, cone.radius(), cone.slope());
      return SceneLayout.CONE;
    } else if (surface instanceof Ball ball) {
      set(words, at, ball.radius());
      return SceneLayout.BALL;
    } else if (surface instanceof Paraboloid paraboloid) {
      set(words, at, paraboloid.square(), paraboloid.rate());
      return SceneLayout.PARABOLOID;
    } else if (surface instanceof Hyperboloid hyperboloid) {
      set(words, at, hyperboloid.waist(), hyperboloid.slope());
      return SceneLayout.HYPERBOLOID;
    } else if (surface instanceof Ruled r) {
      set(words, at, r.a0(), r.a1(), r.b0(), r.b1(), r.c0(), r.c1(), r.c2());
      return SceneLayout.RULED;
    } else if (surface instanceof Twisted twisted) {
      writeNumbers(twisted.face(), words, at);
      set(words, at + 7, twisted.rate(), twisted.halfZ(), twisted.reach());
      return SceneLayout.TWISTED;
    }
    Torus torus = (Torus) surface;
    set(words, at, torus.major(), torus.minor());
    return SceneLayout.TORUS;
  }

  private static void set(WordBuffer words, int at, double... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      words.setReal(at + i, numbers[i]);
    }
  }

  /** Meshes go before the term that names them, which must be unbroken. */
  private void writeMeshes(Term term, WordBuffer words) {
    if (term instanceof Term.Logic logic) {
      for (Term inner : logic.terms()) {
        writeMeshes(inner, words);
      }
    } else if (term instanceof Term.NonConvex nonConvex
        && nonConvex.curved().surface() instanceof Mesh mesh
        && !meshes.containsKey(nonConvex.curved())) {
      meshes.put(
          nonConvex.curved(), writeMesh(moved(mesh, nonConvex.curved().localFromOuter()), words));
    }
  }

  private static Mesh moved(Mesh mesh, Transform localFromOuter) {
    if (localFromOuter.isIdentity()) {
      return mesh;
    }
    Transform outerFromLocal = localFromOuter.inverse();
    double[] corners = new double[9 * mesh.triangleCount()];
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      Vec3 corner = outerFromLocal.point(mesh.corner(i / 3, i % 3));
      corners[3 * i] = corner.x();
      corners[3 * i + 1] = corner.y();
      corners[3 * i + 2] = corner.z();
    }
    return new Mesh(corners);
  }

  private int writeMesh(Mesh mesh, WordBuffer words) {
    Bvh bvh = mesh.bvh();
    int first = words.reserve(Math.multiplyExact(mesh.triangleCount(), SceneLayout.TRIANGLE_WORDS));
    for (int place = 0; place < mesh.triangleCount(); place++) {
      int at = first + place * SceneLayout.TRIANGLE_WORDS;
      int triangle = bvh.item(place);
      words.setVector(at, mesh.normal(triangle));
      for (int corner = 0; corner < 3; corner++) {
        words.setVector(
            at + SceneLayout.TRIANGLE_CORNERS + 3 * corner, mesh.corner(triangle, corner));
      }
    }
    meshDepth = Math.max(meshDepth, bvh.depth());
    return BvhPacker.write(bvh, words, place -> first + place * SceneLayout.TRIANGLE_WORDS);
  }
}
