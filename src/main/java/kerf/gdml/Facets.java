package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import kerf.math.Vec3;
import kerf.solid.Solid;
import kerf.solid.Tessellated;

/**
 * Gathers a tessellated solid. A facet whose vertices are known goes straight into the mesh; any
 * other stays a child of the solid's element until the solid is built.
 */
final class Facets implements Supplier<Solid> {
  private static final List<String> TRIANGLE = List.of("vertex1", "vertex2", "vertex3");
  private static final List<String> QUADRANGLE =
      List.of("vertex1", "vertex2", "vertex3", "vertex4");

  private final Element solid;
  private final Scope scope;
  private final Tessellated.Builder mesh = new Tessellated.Builder();

  private boolean streamed;

  Facets(Element solid, Scope scope) {
    this.solid = solid;
    this.scope = scope;
  }

  private static List<String> vertexNames(Element facet) {
    return switch (facet.tag()) {
      case "triangular" -> TRIANGLE;
      case "quadrangular" -> QUADRANGLE;
      default -> List.of();
    };
  }

  void offer(Element facet) {
    List<String> names = vertexNames(facet);
    boolean ready = !names.isEmpty() && Units.isOf(Units.LENGTH, facet.get("lunit", "mm"));
    for (String name : names) {
      ready &= scope.defines().positions().isReady(facet.get(name, ""));
    }
    if (ready) {
      add(vertices(facet, scope));
      streamed = true;
    } else {
      solid.add(facet);
    }
  }

  private static Vec3[] vertices(Element facet, Scope scope) {
    Dimensions d = new Dimensions(facet, scope);
    List<String> names = vertexNames(facet);
    boolean relative = facet.get("type", "").equals("RELATIVE");
    Vec3[] vertices = new Vec3[names.size()];
    for (int i = 0; i < vertices.length; i++) {
      Vec3 vertex = d.vertex(names.get(i));
      vertices[i] = relative && i > 0 ? vertices[0].plus(vertex) : vertex;
    }
    return vertices;
  }

  private void add(Vec3[] v) {
    if (v.length == 3) {
      mesh.triangle(v[0], v[1], v[2]);
    } else {
      mesh.quadrangle(v[0], v[1], v[2], v[3]);
    }
  }

  @Override
  public Solid get() {
    // The mesh changes only once no vertex is left to wait for.
    List<Vec3[]> late = new ArrayList<>();
    BiConsumer<Element, Scope> taker =
        (facet, inner) -> {
          if (facet.tag().equals("loop")) {
            inner.warnOfSkippedLoop(facet, solid);
          } else if (vertexNames(facet).isEmpty()) {
            inner.skipUnknown(facet, solid);
          } else {
            late.add(vertices(facet, inner));
          }
        };
    if (streamed || solid.child("quadrangular") != null) {
      solid.children().forEach(facet -> taker.accept(facet, scope));
    } else {
      scope.visitList(solid, "triangular", taker);
    }
    for (Vec3[] facet : late) {
      add(facet);
    }
    return mesh.build();
  }
}
