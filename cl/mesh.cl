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

// Rounding keeps order, so this has the exact area's sign unless it is zero.
INLINE reals rough_area(Vector p, Vector q) { return p.x * q.y - p.y * q.x; }

// Whether each line is plainly on the left of one edge and on the right of another.
INLINE mask passes_by(Vector a, Vector b, Vector c) {
  Vector areas = vector(rough_area(b, c), rough_area(c, a), rough_area(a, b));
  return (min_of(areas.x, min_of(areas.y, areas.z)) < 0) &
         (max_of(areas.x, max_of(areas.y, areas.z)) > 0);
}

// INF in lanes that miss.
INLINE reals intersect_triangle(Vector a, Vector b, Vector c) {
  Vector weights = vector(signed_area(b, c), signed_area(c, a), signed_area(a, b));
  mask side = is_left(weights.x, b, c);
  reals sum = weights.x + weights.y + weights.z;
  mask misses = (side ^ is_left(weights.y, c, a)) | (side ^ is_left(weights.z, a, b)) | (sum == 0);
  return misses ? (reals)INF : dot3(weights, vector(a.z, b.z, c.z)) / sum;
}

// Takes in the crossings of a leaf's triangles, for the lanes that are in its box.
INLINE Crossings with_leaf(Crossings crossings, const RayBasis* basis, Words words, int node,
                           reals from, uint lanes) {
  int triangle = integer_at(words, node + NODE_LINK);
  int end = triangle - integer_at(words, node + NODE_AXIS) * TRIANGLE_WORDS;
  for (; triangle < end; triangle += TRIANGLE_WORDS) {
    Vector a = projected(basis, words, triangle + TRIANGLE_CORNERS);
    Vector b = projected(basis, words, triangle + TRIANGLE_CORNERS + 3);
    Vector c = projected(basis, words, triangle + TRIANGLE_CORNERS + 6);
    if ((lanes & ~movemask(passes_by(a, b, c))) == 0) continue;
    reals t = intersect_triangle(a, b, c);
    mask wins = (t > from) &
                ((t < crossings.first) | ((t == crossings.first) & (crossings.face < triangle)));
    crossings.face = wins ? (ints)triangle : crossings.face;
    crossings = with_crossing(crossings, t, from);
  }
  return crossings;
}

INLINE uint lines_in_box(const RayBoxTest* box_test, Words words, int node, reals far) {
  Range range = {(reals)-INF, far};
  range = ray_in_box(box_test, words, node, range);
  return movemask(range.in <= range.out);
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
    // Test the node's box, and then both children's at a time, descending to the nearer.
    uint met = lines_in_box(&box_test, words, node, far);
    for (int axis; met != 0 && (axis = integer_at(words, node + NODE_AXIS)) >= 0;) {
      int link = integer_at(words, node + NODE_LINK);
      int nearer = (descending >> axis & 1) * NODE_WORDS;
      int other = link + NODE_WORDS - nearer;
      met = lines_in_box(&box_test, words, link + nearer, far);
      uint other_met = lines_in_box(&box_test, words, other, far);
      stack[waiting] = other;
      waiting += met != 0 && other_met != 0;
      node = met != 0 ? link + nearer : other;
      met = met != 0 ? met : other_met;
    }
    if (met != 0) {
      crossings = with_leaf(crossings, &basis, words, node, from, met);
      far = min_of(crossings.first + PADDING * sliver, far);
    }
    if (waiting == 0) break;
    node = stack[--waiting];
  }
  crossings.second = min_of(crossings.second, crossings.first + PADDING * sliver);
  return crossings;
}

#endif
