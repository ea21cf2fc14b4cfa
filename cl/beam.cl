// Tests of boxes. A beam is a cone around some rays: at any t, each is within radius + spread t of
// the axis's point at that t. A single ray is a beam as wide as its rounding.

// Along one coordinate, the cone lies between a high line and a low one. Where such a line crosses
// a face, the cone begins or ends meeting the slab. Of the two inverse rates, the other is a NaN.
typedef struct {
  reals start, inverse_in, inverse_out;
} Side;

typedef struct {
  Side high, low;
} Sides;

typedef struct {
  Sides x, y, z;
} Beam;

// The range of t from `in` to `out`.
typedef struct {
  reals in, out;
} Range;

INLINE Side side(reals start, reals inverse, mask begins) {
  Side s = {start, begins ? inverse : (reals)NAN, begins ? (reals)NAN : inverse};
  return s;
}

// TINY stands in for a zero rate, so that no product is zero times infinity.
INLINE Sides sides(reals o, reals d, reals radius, real spread) {
  reals high = d + spread;
  reals low = d - spread;
  Sides s = {side(o + radius, 1 / (high == 0 ? (reals)TINY : high), high >= 0),
             side(o - radius, 1 / (low == 0 ? (reals)-TINY : low), low <= 0)};
  return s;
}

INLINE Beam beam_around(Line axis, reals radius, real spread) {
  Beam beam = {sides(axis.o.x, axis.d.x, radius, spread), sides(axis.o.y, axis.d.y, radius, spread),
               sides(axis.o.z, axis.d.z, radius, spread)};
  return beam;
}

INLINE Range narrowed(Range range, const Side* s, real face) {
  reals gap = face - s->start;
  Range result = {max_of(gap * s->inverse_in, range.in), min_of(gap * s->inverse_out, range.out)};
  return result;
}

// Where, from `near` on, each beam may be in the box that starts at `at`. The cone meets a slab
// while its high line is above the low face and its low line is below the high one.
INLINE Range beam_in_box(const Beam* beam, Words words, int at, reals near) {
  Range above = {near, (reals)INF};
  Range below = above;
  above = narrowed(above, &beam->x.high, words[at]);
  below = narrowed(below, &beam->x.low, words[at + 3]);
  above = narrowed(above, &beam->y.high, words[at + 1]);
  below = narrowed(below, &beam->y.low, words[at + 4]);
  above = narrowed(above, &beam->z.high, words[at + 2]);
  below = narrowed(below, &beam->z.low, words[at + 5]);
  Range range = {max_of(above.in, below.in), min_of(above.out, below.out)};
  return range;
}

// Lines made ready for many boxes, which costs less than beams do.
typedef struct {
  // The origin, moved so that a box's low faces and its high ones seem padded.
  Vector for_low, for_high;
  Vector inverse;
} RayBoxTest;

INLINE reals inverse_rate(reals rate) { return 1 / (rate == 0 ? (reals)TINY : rate); }

INLINE RayBoxTest ray_box_test(Line line, real padding) {
  Vector o = line.o;
  RayBoxTest box_test = {{o.x + padding, o.y + padding, o.z + padding},
                         {o.x - padding, o.y - padding, o.z - padding},
                         {inverse_rate(line.d.x), inverse_rate(line.d.y), inverse_rate(line.d.z)}};
  return box_test;
}

INLINE Range between(Range range, reals a, reals b) {
  Range result = {max_of(min_of(a, b), range.in), min_of(max_of(a, b), range.out)};
  return result;
}

INLINE Range clipped(Range range, reals o, reals inverse, real lo, real hi) {
  return between(range, (lo - o) * inverse, (hi - o) * inverse);
}

// The part of the range in which each line is in the padded box that starts at `at`.
INLINE Range ray_in_box(const RayBoxTest* a, Words words, int at, Range range) {
  Vector low = from_to(a->for_low, broadcast3(vector_at(words, at)));
  Vector high = from_to(a->for_high, broadcast3(vector_at(words, at + 3)));
  range = between(range, low.x * a->inverse.x, high.x * a->inverse.x);
  range = between(range, low.y * a->inverse.y, high.y * a->inverse.y);
  return between(range, low.z * a->inverse.z, high.z * a->inverse.z);
}

// Likewise for a box that has its padding already, and a test that has none.
INLINE Range ray_in_exact_box(const RayBoxTest* a, Words words, int at, Range range) {
  Range all = {(reals)-INF, (reals)INF};
  Range x = clipped(range, a->for_low.x, a->inverse.x, words[at], words[at + 3]);
  Range y = clipped(all, a->for_low.y, a->inverse.y, words[at + 1], words[at + 4]);
  Range z = clipped(y, a->for_low.z, a->inverse.z, words[at + 2], words[at + 5]);
  Range result = {max_of(x.in, z.in), min_of(x.out, z.out)};
  return result;
}

// Bit k is set if the lane's line runs towards lower values of coordinate k.
INLINE uint descents(Vector d, int lane) {
  return (movemask(d.x < 0) >> lane & 1) | (movemask(d.y < 0) >> lane & 1) << 1 |
         (movemask(d.z < 0) >> lane & 1) << 2;
}
