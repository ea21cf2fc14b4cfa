// The outward normals of the faces that rays have crossed.

// The face is zero where the ray was already where it wanted to be. The t is from the intersector's
// origin.
typedef struct {
  reals t;
  ints face;
} Crossing;

INLINE Vector curve_gradient(Words words, int curve, Vector point) {
  Transform frame = transform_at(words, curve);
  bool moved = integer_at(words, curve + CURVE_MOVED);
  Vector p = moved ? transform_point(frame, point) : point;
  Words n = words + curve + CURVE_NUMBERS;
  Vector g = p;
  switch (integer_at(words, curve + CURVE_SURFACE)) {
    case CYLINDER: g.z = 0; break;
    case CONE: g.z = max_of(sqrt(dot_xy(p, p)), (reals)sqrt(TINY)) * -n[1]; break;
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
  Vector normal = broadcast3(vector_at(words, face));
  mask turn = (dot3(normal, d) > 0) ^ broadcast_mask(leaving);
  return select3(turn, scaled(normal, (reals)-1), normal);
}

// Neighbours mostly share a face, so this takes one face at a time for all the lanes that have it.
// Where there is no face, or no gradient, it gives the ray's direction.
INLINE Vector normal_at(Words words, Line line, Crossing crossing, bool leaving, mask wanted) {
  Vector normal = line.d;
  for (uint left = movemask(wanted & (crossing.face != 0)); left != 0;) {
    int face = int_in(crossing.face, lowest_bit(left));
    mask same = crossing.face == face;
    left &= ~movemask(same);
    if (face > 0) {
      normal = select3(same, flat_normal(words, face, line.d, leaving), normal);
    } else {
      Vector g = curve_gradient(words, -face, madd3(line.o, line.d, crossing.t));
      reals square = dot3(g, g);
      normal =
          select3(same & (square > 0), scaled(g, words[CURVE_SIGN - face] / sqrt(square)), normal);
    }
  }
  return normal;
}
