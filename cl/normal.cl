// The outward normals of the faces that rays have crossed.

// The face is zero where the ray was already where it wanted to be. The t is from the probe's
// origin.
typedef struct {
  reals t;
  wholes face;
} Crossing;

INLINE Vector curve_gradient(Words words, int curve, Vector point) {
  Frame frame = frame_at(words, curve);
  bool moved = integer_at(words, curve + CURVE_MOVED);
  Vector p = moved ? map_point(frame, point) : point;
  Words n = words + curve + CURVE_NUMBERS;
  Vector g = p;
  switch (integer_at(words, curve + CURVE_SURFACE)) {
    case CYLINDER: g.z = 0; break;
    case CONE: g.z = greater(sqrt(inner_across(p, p)), (reals)sqrt(TINY)) * -n[1]; break;
    case PARABOLOID: g.z = -n[1] / 2; break;
    case HYPERBOLOID: g.z = p.z * -(n[1] * n[1]); break;
    case RULED: g = ruled_gradient(n, p); break;
#if WITH_BRACKETS
    case TWISTED: g = twisted_gradient(n, p); break;
    case TORUS: g = torus_gradient(n, p); break;
#endif
  }
  return moved ? pull_back(frame, g) : g;
}

// A flat face's outward normal opposes a ray that enters, and follows one that leaves.
INLINE Vector flat_normal(Words words, int face, Vector d, bool leaving) {
  Vector normal = spread_out(vector_at(words, face));
  mask turn = (inner(normal, d) > 0) ^ everywhere(leaving);
  return choose(turn, scaled(normal, (reals)-1), normal);
}

// Neighbours mostly share a face, so this takes one face at a time for all the lanes that have it.
// Where there is no face, or no gradient, it gives the ray's direction.
INLINE Vector normal_at(Words words, Line line, Crossing crossing, bool leaving, mask wanted) {
  Vector normal = line.d;
  for (uint left = bits(wanted & (crossing.face != 0)); left != 0;) {
    int face = whole_in(crossing.face, lowest(left));
    mask same = crossing.face == face;
    left &= ~bits(same);
    if (face > 0) {
      normal = choose(same, flat_normal(words, face, line.d, leaving), normal);
    } else {
      Vector g = curve_gradient(words, -face, along(line.o, line.d, crossing.t));
      reals square = inner(g, g);
      normal =
          choose(same & (square > 0), scaled(g, words[CURVE_SIGN - face] / sqrt(square)), normal);
    }
  }
  return normal;
}
