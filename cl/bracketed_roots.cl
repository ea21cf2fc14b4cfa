// The torus and the twisted face, whose roots are bracketed and never solved for in closed form.

INLINE reals torus_value(Words n, Vector p) {
  reals across = sqrt(dot_xy(p, p)) - n[0];
  return sqrt(fma(across, across, p.z * p.z)) - n[1];
}

INLINE Vector torus_gradient(Words n, Vector p) {
  reals shrink = 1 - n[0] / max_of(sqrt(dot_xy(p, p)), (reals)TINY);
  return vector(p.x * shrink, p.y * shrink, p.z);
}

typedef struct {
  reals cosine, sine;
} Turn;

// Taylor's series, since a twisted solid turns by little more than an eighth either way.
INLINE Turn turn_by(reals angle) {
  reals square = angle * angle;
  Turn turn = {(reals)1, (reals)1};
#pragma unroll
  for (int k = DOUBLE ? 20 : 12; k > 0; k -= 2) {
    turn.cosine = fma(square * ((real)-1 / (k * (k - 1))), turn.cosine, (reals)1);
    turn.sine = fma(square * ((real)-1 / (k * (k + 1))), turn.sine, (reals)1);
  }
  turn.sine *= angle;
  return turn;
}

INLINE Vector turned(Vector p, reals cosine, reals sine) {
  return vector(difference_of_products(cosine, p.x, sine, p.y), fma(cosine, p.y, sine * p.x), p.z);
}

// The numbers are the ruled face's seven, then the rate, half-height and reach.
INLINE reals twisted_value(Words n, Vector p) {
  Turn turn = turn_by(p.z * n[7]);
  return ruled_value(n, turned(p, turn.cosine, -turn.sine));
}

INLINE Vector twisted_gradient(Words n, Vector p) {
  Turn turn = turn_by(p.z * n[7]);
  Vector u = turned(p, turn.cosine, -turn.sine);
  Vector g = ruled_gradient(n, u);
  g.z = scale_add(difference_of_products(g.x, u.y, g.y, u.x), n[7], g.z);
  return turned(g, turn.cosine, turn.sine);
}

#if WITH_BRACKETS

enum { TORUS_DISTANCE, TORUS_TURNING, TWISTED_DISTANCE, TWISTED_TURNING };

// The functions of t whose roots are wanted, along one line.
typedef struct {
  Words numbers;
  Line line;
  // A torus's quartic has its turning points where t³ + p t + q = 0.
  reals p, q;
} RayFunction;

NOINLINE reals function_at(const RayFunction* f, int function, reals t) {
  if (function == TORUS_TURNING) return fma(fma(t, t, f->p), t, f->q);
  Vector point = madd3(f->line.o, f->line.d, t);
  if (function == TORUS_DISTANCE) return torus_value(f->numbers, point);
  if (function == TWISTED_DISTANCE) return twisted_value(f->numbers, point);
  return dot3(twisted_gradient(f->numbers, point), f->line.d);
}

// Where the function changes sign from lo to hi, or INF if it is the same at both. This is false
// position with the Illinois correction, and a bisection every fourth step.
NOINLINE reals root_between(const RayFunction* f, int function, reals lo, reals hi, mask wanted) {
  reals at_lo = function_at(f, function, lo);
  reals at_hi = function_at(f, function, hi);
  mask negative = at_lo < 0;
  mask crossed = wanted & (negative ^ (at_hi < 0));
  reals resolution = max_of(fabs(lo), fabs(hi)) * (ROUNDING / 4);
  reals moved = 0;
  for (int step = 1; step <= (DOUBLE ? 220 : 110); step++) {
    mask open = crossed & (hi - lo > resolution);
    if (!any_lane(open)) break;
    reals t = step % 4 == 0 ? (lo + hi) / 2 : fma(hi - lo, at_lo / (at_lo - at_hi), lo);
    // Staying off the ends closes the bracket as soon as one of them is at the root.
    t = min_of(max_of(t, lo + resolution / 2), hi - resolution / 2);
    reals value = function_at(f, function, t);
    mask raise = open & !((value < 0) ^ negative);
    mask lower = open & !raise;
    at_hi = lower ? value : (raise & (moved < 0)) ? at_hi / 2 : at_hi;
    at_lo = raise ? value : (lower & (moved > 0)) ? at_lo / 2 : at_lo;
    lo = raise ? t : lo;
    hi = lower ? t : hi;
    moved = raise ? (reals)-1 : (reals)1;
  }
  return crossed ? (lo + hi) / 2 : (reals)INF;
}

NOINLINE Crossings intersect_torus(Words words, int curve, Line l, reals from, mask wanted) {
  Words n = words + curve + CURVE_NUMBERS;
  reals pace = 1 / sqrt(dot3(l.d, l.d));
  Vector d = scaled(l.d, pace);
  reals middle = -dot3(l.o, d);
  Vector o = madd3(l.o, d, middle);
  real bound = n[0] + 2 * n[1];
  wanted = wanted & (dot3(o, o) < bound * bound);
  Crossings crossings = no_crossings(broadcast_mask(false), curve);
  if (!any_lane(wanted)) return crossings;
  real ring = 2 * n[0] * n[0];
  reals p = scale_add(dot_xy(d, d), -ring, dot3(o, o) + (n[0] - n[1]) * (n[0] + n[1]));
  RayFunction f = {n, {o, d}, p, dot_xy(o, d) * -ring};
  reals bend = min_of(sqrt(max_of(-p / 3, (reals)0)), (reals)bound);
  reals start = -bound;
  reals edge = -bound;
  for (int piece = 0; piece < 4; piece++) {
    reals next = piece == 0 ? -bend : piece == 1 ? bend : (reals)bound;
    reals end = piece == 3 ? next : root_between(&f, TORUS_TURNING, edge, next, wanted);
    mask ends = wanted & (end < INF);
    if (any_lane(ends)) {
      reals root = root_between(&f, TORUS_DISTANCE, start, end, ends);
      crossings = with_crossing(crossings, (root + middle) * pace, from);
    }
    start = ends ? end : start;
    edge = next;
  }
  return crossings;
}

NOINLINE Crossings intersect_twisted(Words words, int curve, Line l, reals from, mask wanted) {
  Words n = words + curve + CURVE_NUMBERS;
  Range drum = intersect_cylinder(l, TWISTED_MARGIN * n[9]);
  drum = clipped(drum, l.o.z, inverse_rate(l.d.z), -TWISTED_MARGIN * n[8], TWISTED_MARGIN * n[8]);
  wanted = wanted & (drum.in < drum.out);
  if (!any_lane(wanted)) return no_crossings(broadcast_mask(false), curve);
  RayFunction f = {n, l, (reals)0, (reals)0};
  Crossings crossings =
      no_crossings(wanted & (function_at(&f, TWISTED_DISTANCE, drum.in) < 0), curve);
  mask falling = function_at(&f, TWISTED_TURNING, drum.in) < 0;
  reals start = drum.in;
  reals edge = drum.in;
  for (int piece = 1; piece <= TWISTED_PIECES; piece++) {
    reals next = scale_add(drum.out - drum.in, (real)piece / TWISTED_PIECES, drum.in);
    mask turns = wanted & (falling ^ (function_at(&f, TWISTED_TURNING, next) < 0));
    if (any_lane(turns)) {
      reals end = root_between(&f, TWISTED_TURNING, edge, next, turns);
      crossings =
          with_crossing(crossings, root_between(&f, TWISTED_DISTANCE, start, end, turns), from);
      start = turns ? end : start;
      falling = falling ^ turns;
    }
    edge = next;
  }
  return with_crossing(crossings, root_between(&f, TWISTED_DISTANCE, start, drum.out, wanted),
                       from);
}

#endif
