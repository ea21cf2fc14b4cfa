// Watertight ray-triangle tests, after Woop et al. Each corner is projected along the line, the
// same way for every triangle that shares it, and the line's side of each edge is found exactly.

#if WITH_MESHES

// Twice the signed area of the origin, p and q, with the exact sign.
INLINE reals signed_area(Vector p, Vector q) {
  reals left = p.x * q.y;
  reals right = p.y * q.x;
  return (left - right) + (fma(p.x, q.y, -left) - fma(p.y, q.x, -right));
}

// A line exactly on an edge is moved, in thought, by (e, e²).
INLINE mask is_left(reals area, Vector p, Vector q) {
  return (area > 0) | ((area == 0) & ((p.y > q.y) | ((p.y == q.y) & (q.x > p.x))));
}

// Three directions at right angles, of which the last is the line's.
typedef struct {
  Vector origin, across, up, ahead;
} RayBasis;

INLINE RayBasis ray_basis(Line l) {
  mask flat = fabs(l.d.z) < (real)0.5f;
  Vector across = select3(flat, vector(l.d.y, -l.d.x, (reals)0), vector((reals)0, l.d.z, -l.d.y));
  RayBasis basis = {l.o, across, cross3(l.d, across), l.d};
  return basis;
}

INLINE Vector projected(const RayBasis* basis, Words words, int corner) {
  Vector offset = from_to(basis->origin, broadcast3(vector_at(words, corner)));
  return vector(dot3(offset, basis->across), dot3(offset, basis->up), dot3(offset, basis->ahead));
}

// INF in lanes that miss.
INLINE reals intersect_triangle(const RayBasis* basis, Words words, int triangle) {
  Vector a = projected(basis, words, triangle + TRIANGLE_CORNERS);
  Vector b = projected(basis, words, triangle + TRIANGLE_CORNERS + 3);
  Vector c = projected(basis, words, triangle + TRIANGLE_CORNERS + 6);
  Vector weights = vector(signed_area(b, c), signed_area(c, a), signed_area(a, b));
  mask side = is_left(weights.x, b, c);
  reals sum = weights.x + weights.y + weights.z;
  mask misses = (side ^ is_left(weights.y, c, a)) | (side ^ is_left(weights.z, a, b)) | (sum == 0);
  return misses ? (reals)INF : dot3(weights, vector(a.z, b.z, c.z)) / sum;
}

// Counts every crossing behind `from`, and looks ahead only a little past the first one, or
// `limit`.
NOINLINE Crossings intersect_mesh(Words words, int curve, Line l, reals from, reals limit,
                                  real sliver) {
  Crossings crossings = no_crossings(broadcast_mask(false), curve);
  mask wanted = from < limit;
  if (!any_lane(wanted)) return crossings;
  int node = integer_at(words, curve + CURVE_NUMBERS);
  RayBasis basis = ray_basis(l);
  RayBoxTest box_test = ray_box_test(l, PADDING * sliver);
  uint descending = descents(l.d, lowest_bit(movemask(wanted)));
  reals far = wanted ? limit + PADDING * sliver : (reals)-INF;
  int stack[MESH_STACK];
  int waiting = 0;
  for (;;) {
    Range range = {(reals)-INF, far};
    range = ray_in_box(&box_test, words, node, range);
    if (any_lane(range.in <= range.out)) {
      int link = integer_at(words, node + NODE_LINK);
      int axis = integer_at(words, node + NODE_AXIS);
      if (axis >= 0) {
        int nearer = (descending >> axis & 1) * NODE_WORDS;
        stack[waiting++] = link + NODE_WORDS - nearer;
        node = link + nearer;
        continue;
      }
      for (int triangle = link; triangle < link - axis * TRIANGLE_WORDS;
           triangle += TRIANGLE_WORDS) {
        reals t = intersect_triangle(&basis, words, triangle);
        mask wins = (t > from) & ((t < crossings.first) |
                                  ((t == crossings.first) & (crossings.face < triangle)));
        crossings.face = wins ? (ints)triangle : crossings.face;
        crossings = with_crossing(crossings, t, from);
      }
      far = min_of(crossings.first + PADDING * sliver, far);
    }
    if (waiting == 0) break;
    node = stack[--waiting];
  }
  crossings.second = min_of(crossings.second, crossings.first + PADDING * sliver);
  return crossings;
}

#endif
