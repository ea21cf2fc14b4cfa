// The leaves of a CSG tree: convex terms, single surfaces that are not convex, differences, boxes.

// The perturbation in a mother's frame, and the size of the coordinates that placed that mother.
typedef struct {
  Vector direction;
  reals size;
} Lift;

// Rays in a solid's frame, each with its origin moved along it to beside the solid.
typedef struct {
  Line line;
  // The caller's t at that origin.
  reals shift;
  // The length of a span that is no span.
  real sliver;
  // The size of the coordinates that placed the solid, and the frame that they gave.
  real size;
  const Transform* local_from_world;
  // Zero for rays. For the axes of beams, how far what they seek is grown on every side.
  real dilation;
#if WALK
  // A walk's frames are from the mother's, not from the world's.
  const Lift* lift;
#endif
} CsgIntersector;

// A ray is outside a term until `enter`, and then inside at least until `exit`. The face links to
// the slab or triangle entered by, or is minus the link to the curve.
typedef struct {
  reals enter, exit;
  ints face;
} NextSpan;

// One span, and the faces at its ends.
typedef struct {
  reals first, last;
  ints first_face, last_face;
} Span;

INLINE Span whole_line(void) {
  Span span = {(reals)-INF, (reals)INF, (ints)0, (ints)0};
  return span;
}

INLINE Span shortened(Span span, reals in, reals out, int face) {
  span.first_face = in > span.first ? (ints)face : span.first_face;
  span.last_face = out < span.last ? (ints)face : span.last_face;
  span.first = max_of(in, span.first);
  span.last = min_of(out, span.last);
  return span;
}

// How far a ray that lies in a face with this normal counts as lifted off it.
INLINE reals perturbation(const CsgIntersector* csg, Vector normal) {
#if WALK
  Lift lift = *csg->lift;
#else
  Lift lift = {broadcast3((real3)(PERTURBATION)), fabs(csg->shift)};
#endif
  Vector direction = transform_direction(*csg->local_from_world, lift.direction);
  return dot3(normal, direction) * touch(max_of(lift.size, (reals)csg->size));
}

INLINE Span slabs_span(Words words, int slab, int end, const CsgIntersector* csg, real dilation) {
  Span span = whole_line();
  for (; slab < end; slab += SLAB_WORDS) {
    Vector normal = broadcast3(vector_at(words, slab));
    real lo = words[slab + SLAB_LO];
    real hi = words[slab + SLAB_HI];
    if (dilation != 0) {
      lo -= dilation;
      hi += dilation;
      span.first = lo < hi ? span.first : (reals)INF;
    }
    reals height = dot3(normal, csg->line.o);
    reals rate = dot3(normal, csg->line.d);
    reals inverse = 1 / rate;
    reals a = (lo - height) * inverse;
    reals b = (hi - height) * inverse;
    reals in = min_of(a, b);
    reals out = max_of(a, b);
    mask parallel = fabs(rate) < ROUNDING;
    if (any_lane(parallel)) {
      height += perturbation(csg, normal);
      in = parallel ? ((lo <= height) & (height < hi) ? (reals)-INF : (reals)INF) : in;
      out = parallel ? (reals)INF : out;
    }
    span = shortened(span, in, out, slab);
  }
  return span;
}

INLINE bool matters(Span span, reals from, reals limit) {
  return any_lane(max_of(span.first, from) < min_of(span.last, limit));
}

INLINE Span convex_span(Words words, int term, bool flipped, const CsgIntersector* csg, reals from,
                        reals limit) {
  int curve = integer_at(words, term + CONVEX_CURVES);
  int end = integer_at(words, term + TERM_END);
  real dilation = flipped ? -csg->dilation : csg->dilation;
  Span span = slabs_span(words, term + CONVEX_SLABS, curve, csg, dilation);
  for (; curve < end && matters(span, from, limit); curve += CURVE_WORDS) {
    Range range = intersect_convex_quadric(words, curve, csg->line, dilation);
    span = shortened(span, range.in, range.out, -curve);
  }
  return span;
}

INLINE NextSpan intersect_convex(Words words, int term, bool flipped, const CsgIntersector* csg,
                                 reals from, reals limit) {
  Span span = convex_span(words, term, flipped, csg, from, limit);
  reals reached = max_of(span.first, from);
  reached = reached < span.last ? reached : (reals)INF;
  mask inside = reached <= from;
  NextSpan plain = {reached, span.last, span.first_face};
  NextSpan outside = {inside ? span.last : from, inside ? (reals)INF : reached, span.last_face};
  return flipped ? outside : plain;
}

// A quadric that is not convex. The line is in its frame.
INLINE Roots intersect_saddle(Words words, int curve, Line l, real dilation) {
  Words n = words + curve + CURVE_NUMBERS;
  real level = dilation == 0 ? 0 : dilation * words[curve + CURVE_LIPSCHITZ];
  if (integer_at(words, curve + CURVE_SURFACE) == RULED) return intersect_ruled(l, n, level);
  return intersect_hyperboloid(l, l.o.z * n[1], l.d.z * n[1], n[0] * n[0] + level);
}

INLINE Crossings intersect_surface(Words words, int curve, const CsgIntersector* csg, real dilation,
                                   reals from, reals limit) {
  int surface = integer_at(words, curve + CURVE_SURFACE);
  Line l = line_for_curve(words, curve, csg->line);
#if WITH_MESHES
  if (surface == MESH) return intersect_mesh(words, curve, l, from, limit, csg->sliver);
#endif
#if WITH_BRACKETS
  if (surface == TORUS) return intersect_torus(words, curve, l, from, from < limit);
  if (surface == TWISTED) return intersect_twisted(words, curve, l, from, from < limit);
#endif
  return crossings_of(intersect_saddle(words, curve, l, dilation), curve, from);
}

INLINE NextSpan intersect_non_convex(Words words, int term, bool flipped, const CsgIntersector* csg,
                                     reals from, reals limit) {
  int curve = term + NON_CONVEX_CURVE;
  if (csg->dilation != 0 && words[curve + CURVE_LIPSCHITZ] == 0) {
    NextSpan anywhere = {from, (reals)INF, (ints)0};
    return anywhere;
  }
  Crossings crossings =
      intersect_surface(words, curve, csg, flipped ? -csg->dilation : csg->dilation, from, limit);
  mask inside = crossings.inside ^ broadcast_mask(flipped);
  NextSpan next = {inside ? from : crossings.first, inside ? crossings.first : crossings.second,
                   crossings.face};
  return next;
}

// Along a ray, each hole of a difference shortens the convex term's span or makes a gap in it. So
// each is met once, however often the ray goes in and out. Gives the number of gaps.
INLINE int cut_holes(Words words, int term, bool flipped, const CsgIntersector* csg, reals from,
                     reals limit, Span* whole, Span* gaps) {
  int end = integer_at(words, term + TERM_END);
  Span span = *whole;
  int count = 0;
  for (term = integer_at(words, term + GROUP_TERMS + TERM_END);
       term < end && matters(span, from, limit); term = integer_at(words, term + TERM_END)) {
    Span gap;
    if (integer_at(words, term + TERM_KIND) == KIND_CONVEX) {
      gap = convex_span(words, term, !flipped, csg, from, (reals)INF);
      gap.first = gap.first < gap.last ? gap.first : (reals)INF;
    } else {
      int curve = term + NON_CONVEX_CURVE;
      bool negated = integer_at(words, term + TERM_NEGATED);
      real dilation = flipped != negated ? -csg->dilation : csg->dilation;
      Roots roots =
          intersect_saddle(words, curve, line_for_curve(words, curve, csg->line), dilation);
      mask parts = roots.outside ^ broadcast_mask(negated);
      span = shortened(span, parts ? (reals)-INF : roots.first, parts ? (reals)INF : roots.second,
                       -curve);
      Span between = {parts ? roots.first : (reals)INF, roots.second, (ints)-curve, (ints)-curve};
      gap = between;
    }
    if (any_lane((gap.first < span.last) & (gap.last > max_of(span.first, from))))
      gaps[count++] = gap;
  }
  *whole = span;
  return count;
}

INLINE NextSpan intersect_difference(Words words, int term, bool flipped, const CsgIntersector* csg,
                                     reals from, reals limit) {
  Span span = convex_span(words, term + GROUP_TERMS, flipped, csg, from, limit);
  Span gaps[DIFFERENCE_HOLES];
  int count = cut_holes(words, term, flipped, csg, from, limit, &span, gaps);
  // Enter at the first t that is in no gap.
  NextSpan plain = {max_of(span.first, from), span.last, span.first_face};
  for (int round = 0; round < count; round++) {
    for (int i = 0; i < count; i++) {
      mask in_gap = (gaps[i].first <= plain.enter) & (plain.enter < gaps[i].last);
      plain.enter = in_gap ? gaps[i].last : plain.enter;
      plain.face = in_gap ? gaps[i].last_face : plain.face;
    }
  }
  plain.enter = plain.enter < span.last ? plain.enter : (reals)INF;
  // Leave at the next gap.
  reals resumes = INF;
  for (int i = 0; i < count; i++) {
    mask ends = (gaps[i].first > plain.enter) & (gaps[i].first < plain.exit);
    plain.exit = ends ? gaps[i].first : plain.exit;
    span.last_face = ends ? gaps[i].first_face : span.last_face;
    resumes = ends ? gaps[i].last : resumes;
  }
  mask inside = plain.enter <= from;
  NextSpan outside = {inside ? plain.exit : from, inside ? resumes : plain.enter, span.last_face};
  return flipped ? outside : plain;
}

// What next_crossing() and normal_at() give for a box, in one go. No line may be parallel to a
// face.
INLINE reals next_box_crossing(Words words, int term, bool leaving, const CsgIntersector* csg,
                               reals from, Vector* normal) {
  Words z = words + term + CONVEX_SLABS;
  Words y = z + SLAB_WORDS;
  Words x = y + SLAB_WORDS;
  Line l = csg->line;
  Range all = {(reals)-INF, (reals)INF};
  Range across_z = clipped(all, l.o.z, 1 / l.d.z, z[SLAB_LO], z[SLAB_HI]);
  Range across_y = clipped(across_z, l.o.y, 1 / l.d.y, y[SLAB_LO], y[SLAB_HI]);
  Range span = clipped(across_y, l.o.x, 1 / l.d.x, x[SLAB_LO], x[SLAB_HI]);
  mask inside = (span.in <= from) & (from < span.out);
  mask on_z = leaving ? span.out == across_z.out : span.in == across_z.in;
  mask not_x = leaving ? span.out == across_y.out : span.in == across_y.in;
  reals sense = leaving ? 1 : -1;
  *normal = vector(not_x       ? (reals)0
                   : l.d.x > 0 ? sense
                               : -sense,
                   not_x & !on_z ? (l.d.y > 0 ? sense : -sense) : (reals)0,
                   on_z ? (l.d.z > 0 ? sense : -sense) : (reals)0);
  *normal = select3(inside ^ broadcast_mask(leaving), l.d, *normal);
  if (leaving) return inside ? span.out : from;
  reals deep = csg->sliver / max_of(fabs(dot3(*normal, l.d)), (reals)GRAZING);
  mask thick = span.out > max_of(span.in + max_of(deep, (reals)csg->sliver), just_above(span.in));
  return inside ? from : (span.in > from) & thick ? span.in : (reals)INF;
}
