// Vectors, lines and transforms, and how to read them from a packed scene.

// A place in an array of words, as Layout describes.
typedef global const real* Words;

INLINE int integer_at(Words words, int at) { return *(global const int*)(words + at); }

INLINE real3 vector_at(Words words, int at) {
  return (real3)(words[at], words[at + 1], words[at + 2]);
}

// A point or a direction in each lane.
typedef struct {
  reals x, y, z;
} Vector;

// The points o + t d.
typedef struct {
  Vector o, d;
} Line;

// An affine map, the same in every lane, as three rows. Each row ends with its translation.
typedef struct {
  real4 x, y, z;
} Transform;

INLINE Vector vector(reals x, reals y, reals z) {
  Vector v = {x, y, z};
  return v;
}

INLINE Vector broadcast3(real3 v) { return vector((reals)v.x, (reals)v.y, (reals)v.z); }

INLINE Vector select3(mask m, Vector a, Vector b) {
  return vector(m ? a.x : b.x, m ? a.y : b.y, m ? a.z : b.z);
}

INLINE Vector scaled(Vector v, reals s) { return vector(v.x * s, v.y * s, v.z * s); }

INLINE Vector from_to(Vector a, Vector b) { return vector(b.x - a.x, b.y - a.y, b.z - a.z); }

// p + t d.
INLINE Vector madd3(Vector p, Vector d, reals t) {
  return vector(fma(d.x, t, p.x), fma(d.y, t, p.y), fma(d.z, t, p.z));
}

INLINE reals dot3(Vector a, Vector b) { return fma(a.z, b.z, fma(a.y, b.y, a.x * b.x)); }

// The dot product of the x and y components.
INLINE reals dot_xy(Vector a, Vector b) { return fma(a.y, b.y, a.x * b.x); }

// a b - c d.
INLINE reals difference_of_products(reals a, reals b, reals c, reals d) {
  return fma(a, b, -(c * d));
}

INLINE Vector cross3(Vector a, Vector b) {
  return vector(difference_of_products(a.y, b.z, a.z, b.y),
                difference_of_products(a.z, b.x, a.x, b.z),
                difference_of_products(a.x, b.y, a.y, b.x));
}

INLINE Vector unit(Vector v) { return scaled(v, 1 / sqrt(dot3(v, v))); }

INLINE reals largest_coordinate(Vector v) {
  return max_of(fabs(v.x), max_of(fabs(v.y), fabs(v.z)));
}

INLINE Transform transform_at(Words words, int at) {
  Transform frame = {vload4(0, words + at), vload4(1, words + at), vload4(2, words + at)};
  return frame;
}

INLINE real4 compose_row(real4 row, Transform first) {
  real4 moved = (real4)(0, 0, 0, row.w);
  return fma((real4)row.z, first.z, fma((real4)row.y, first.y, fma((real4)row.x, first.x, moved)));
}

// The map that applies `first`, then `second`.
INLINE Transform compose(Transform second, Transform first) {
  Transform frame = {compose_row(second.x, first), compose_row(second.y, first),
                     compose_row(second.z, first)};
  return frame;
}

INLINE reals row_times(real4 row, Vector v, reals start) {
  return scale_add(v.z, row.z, scale_add(v.y, row.y, scale_add(v.x, row.x, start)));
}

INLINE Vector transform_point(Transform f, Vector p) {
  return vector(row_times(f.x, p, (reals)f.x.w), row_times(f.y, p, (reals)f.y.w),
                row_times(f.z, p, (reals)f.z.w));
}

INLINE Vector transform_direction(Transform f, Vector d) {
  return vector(dot3(broadcast3(f.x.xyz), d), dot3(broadcast3(f.y.xyz), d),
                dot3(broadcast3(f.z.xyz), d));
}

INLINE Line transform_line(Transform f, Line line) {
  Line image = {transform_point(f, line.o), transform_direction(f, line.d)};
  return image;
}

// Applies the transposed matrix, which carries a gradient the opposite way to points.
INLINE Vector pull_back(Transform f, Vector g) {
  return madd3(madd3(scaled(broadcast3(f.x.xyz), g.x), broadcast3(f.y.xyz), g.y),
               broadcast3(f.z.xyz), g.z);
}

// The distance within which two volumes touch, among coordinates of this size.
INLINE reals touch(reals size) { return scale_add(size, TOUCH * ROUNDING, (reals)FLOOR); }
