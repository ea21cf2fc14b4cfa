// Where lines cross quadrics, each in its own frame. The records in kerf.csg.surface derive the
// formulas.

// A line is inside between the two roots or, if `outside`, before the first and after the second.
// With no roots, first and second are both INF.
typedef struct {
  reals first, second;
  mask outside;
} Roots;

// Solves a t² + 2 b t + c < 0. As a vanishes, one root runs off and the other becomes the linear
// one. With no roots a and c agree in sign, but c is noise at a tangent, and so is an a below
// `faint`.
INLINE Roots faint_quadratic(reals a, reals b, reals c, reals discriminant, reals faint) {
  mask crosses = discriminant > 0;
  reals q = -(b + copysign(sqrt(max_of(discriminant, (reals)0)), b));
  reals far = q / (a == 0 ? (reals)0 : a);
  reals near = c / q;
  Roots roots = {crosses ? min_of(far, near) : (reals)INF, crosses ? max_of(far, near) : (reals)INF,
                 (crosses | (fabs(a) > faint) ? a : c) < 0};
  return roots;
}

INLINE Roots quadratic(reals a, reals b, reals c, reals discriminant) {
  return faint_quadratic(a, b, c, discriminant, (reals)(ROUNDING * ROUNDING));
}

// A discriminant that is lost in the rounding of its terms is zero: the line only touches.
INLINE reals beyond_rounding(reals discriminant, reals term) {
  return discriminant > term * (2 * ROUNDING) ? discriminant : (reals)0;
}

// The one span of a convex quadric.
INLINE Range span_of(Roots roots) {
  Range span = {roots.outside ? (reals)-INF : roots.first, roots.second};
  return span;
}

INLINE reals moment(Line l) { return difference_of_products(l.o.x, l.d.y, l.o.y, l.d.x); }

INLINE Range intersect_cylinder(Line l, real radius) {
  reals a = dot_xy(l.d, l.d);
  reals square = radius * radius;
  reals m = moment(l);
  reals discriminant = beyond_rounding(difference_of_products(a, square, m, m), m * m);
  if (!any_lane((discriminant > 0) | (a <= ROUNDING * ROUNDING))) {
    Range nowhere = {(reals)INF, (reals)INF};
    return nowhere;
  }
  return span_of(quadratic(a, dot_xy(l.o, l.d), dot_xy(l.o, l.o) - square, discriminant));
}

INLINE Roots intersect_ball(Line l, real radius) {
  reals a = dot3(l.d, l.d);
  reals square = radius * radius;
  Vector m = cross3(l.o, l.d);
  reals moments = dot3(m, m);
  return quadratic(a, dot3(l.o, l.d), dot3(l.o, l.o) - square,
                   beyond_rounding(fma(a, square, -moments), moments));
}

INLINE Roots intersect_paraboloid(Line l, real square, real rate) {
  reals a = dot_xy(l.d, l.d);
  reals b = dot_xy(l.o, l.d);
  reals m = moment(l);
  reals wall = scale_add(l.o.z, rate, (reals)square);
  reals rise = l.d.z * (rate / 2);
  return quadratic(a, b - rise, dot_xy(l.o, l.o) - wall,
                   fma(rise, rise - 2 * b, difference_of_products(a, wall, m, m)));
}

// The noise in a, for a line that is as steep as a cone's wall.
INLINE reals faint_at_wall(reals dw) { return dw * dw * (8 * ROUNDING) + ROUNDING * ROUNDING; }

// The points with x² + y² < w² + waist_square, where w = ow + t dw along the line.
INLINE Roots intersect_hyperboloid(Line l, reals ow, reals dw, real waist_square) {
  reals a = fma(-dw, dw, dot_xy(l.d, l.d));
  reals mx = difference_of_products(ow, l.d.x, l.o.x, dw);
  reals my = difference_of_products(ow, l.d.y, l.o.y, dw);
  reals mz = moment(l);
  reals discriminant =
      scale_add(a, waist_square, fma(mx, mx, difference_of_products(my, my, mz, mz)));
  return faint_quadratic(a, fma(-ow, dw, dot_xy(l.o, l.d)),
                         fma(-ow, ow, dot_xy(l.o, l.o)) - waist_square,
                         beyond_rounding(discriminant, mz * mz), faint_at_wall(dw));
}

INLINE Range intersect_cone(Line l, real radius, real slope) {
  reals ow = scale_add(l.o.z, slope, (reals)radius);
  reals dw = l.d.z * slope;
  Roots roots = intersect_hyperboloid(l, ow, dw, 0);
  Range span = span_of(roots);
  mask rootless = (roots.first == INF) & (roots.second == INF);
  mask other_nappe = !(2 * ow + (rootless ? (reals)0 : dw * (roots.first + roots.second)) > 0);
  span.in = other_nappe ? (reals)INF : span.in;
  // A line steeper than the wall runs through both nappes, or through the apex.
  reals a = fma(-dw, dw, dot_xy(l.d, l.d));
  if (!any_lane(a < 0)) return span;
  reals apex = fma(ow, dw, -dot_xy(l.o, l.d)) / a;
  Range steep = {dw > 0 ? (rootless ? apex : roots.second) : (reals)-INF,
                 dw > 0 ? (reals)INF : (rootless ? apex : roots.first)};
  mask is_steep = a < (rootless ? -faint_at_wall(dw) : (reals)0);
  Range result = {is_steep ? steep.in : span.in, is_steep ? steep.out : span.out};
  return result;
}

// The numbers are a0, a1, b0, b1, c0, c1 and c2.
INLINE reals ruled_value(Words n, Vector p) {
  reals across =
      fma(scale_add(p.z, n[1], (reals)n[0]), p.x, scale_add(p.z, n[3], (reals)n[2]) * p.y);
  return across + fma(scale_add(p.z, n[6], (reals)n[5]), p.z, (reals)n[4]);
}

INLINE Vector ruled_gradient(Words n, Vector p) {
  return vector(scale_add(p.z, n[1], (reals)n[0]), scale_add(p.z, n[3], (reals)n[2]),
                row_times((real4)(n[1], n[3], 2 * n[6], 0), p, (reals)n[5]));
}

INLINE Roots intersect_ruled(Line l, Words n, real level) {
  reals a = l.d.z * dot3(broadcast3((real3)(n[1], n[3], n[6])), l.d);
  reals b = dot3(ruled_gradient(n, l.o), l.d) / 2;
  reals c = ruled_value(n, l.o) - level;
  return quadratic(a, b, c, difference_of_products(b, b, a, c));
}

// A line in the solid's frame, seen from a curve's.
INLINE Line line_for_curve(Words words, int curve, Line line) {
  return integer_at(words, curve + CURVE_MOVED) ? transform_line(transform_at(words, curve), line)
                                                : line;
}

// The surface is first moved outwards by at least `dilation`, or if that is negative, inwards.
INLINE Range intersect_convex_quadric(Words words, int curve, Line line, real dilation) {
  Line l = line_for_curve(words, curve, line);
  Words n = words + curve + CURVE_NUMBERS;
  int surface = integer_at(words, curve + CURVE_SURFACE);
  real size = dilation == 0 ? n[0] : fma(dilation, words[curve + CURVE_LIPSCHITZ], n[0]);
  real radius = size > 0 ? size : 0;
  if (surface == CYLINDER) return intersect_cylinder(l, radius);
  if (surface == CONE) return intersect_cone(l, size, n[1]);
  return span_of(surface == BALL ? intersect_ball(l, radius) : intersect_paraboloid(l, size, n[1]));
}

// What a surface that is not convex holds for a line, from some t on.
typedef struct {
  mask inside;
  // The next two crossings. The second may be too early, but not too late.
  reals first, second;
  // Links to the first one's curve, negated, or to its triangle.
  ints face;
} Crossings;

INLINE Crossings no_crossings(mask inside, int curve) {
  Crossings crossings = {inside, (reals)INF, (reals)INF, (ints)-curve};
  return crossings;
}

// Takes in a crossing, which is INF in lanes that have none. They may come in any order.
INLINE Crossings with_crossing(Crossings crossings, reals t, reals from) {
  mask behind = t <= from;
  reals ahead = behind ? (reals)INF : t;
  crossings.inside = crossings.inside ^ behind;
  crossings.second = min_of(max_of(ahead, crossings.first), crossings.second);
  crossings.first = min_of(ahead, crossings.first);
  return crossings;
}

INLINE Crossings crossings_of(Roots roots, int curve, reals from) {
  Crossings crossings = with_crossing(no_crossings(roots.outside, curve), roots.first, from);
  return with_crossing(crossings, roots.second, from);
}
