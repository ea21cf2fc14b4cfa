// Where rays are in the simplest terms of a solid's logic.

// Rays in a solid's frame, each with its origin moved along it to beside the solid.
typedef struct {
  Line line;
  // The caller's t at that origin.
  reals shift;
  // The length of a span that is no span.
  real sliver;
  // The size of the coordinates that placed the solid, and the frame that they gave.
  real size;
  const Frame* local_from_world;
  // Zero for rays. For the axes of beams, how far what they seek is grown on every side.
  real swell;
} Probe;

// A ray is outside a term until `enter`, and then inside at least until `exit`. The face links to
// the slab or triangle entered by, or is minus the link to the curve.
typedef struct {
  reals enter, exit;
  wholes face;
} Stretch;

// One span, and the faces at its ends.
typedef struct {
  reals first, last;
  wholes first_face, last_face;
} Span;

INLINE Span whole_line(void) {
  Span span = {(reals)-NEVER, (reals)NEVER, (wholes)0, (wholes)0};
  return span;
}

INLINE Span shortened(Span span, reals in, reals out, int face) {
  span.first_face = in > span.first ? (wholes)face : span.first_face;
  span.last_face = out < span.last ? (wholes)face : span.last_face;
  span.first = greater(in, span.first);
  span.last = lesser(out, span.last);
  return span;
}

// How far a ray that lies in a face with this normal counts as lifted off it.
INLINE reals lean(const Probe* probe, Vector normal) {
  Vector direction = map_direction(*probe->local_from_world, spread_out((real3)(LEAN)));
  return inner(normal, direction) * touch(greater(fabs(probe->shift), (reals)probe->size));
}

INLINE Span within_slabs(Words words, int slab, int end, const Probe* probe, real swell) {
  Span span = whole_line();
  for (; slab < end; slab += SLAB_WORDS) {
    Vector normal = spread_out(vector_at(words, slab));
    real lo = words[slab + SLAB_LO];
    real hi = words[slab + SLAB_HI];
    if (swell != 0) {
      lo -= swell;
      hi += swell;
      span.first = lo < hi ? span.first : (reals)NEVER;
    }
    reals height = inner(normal, probe->line.o);
    reals rate = inner(normal, probe->line.d);
    reals inverse = 1 / rate;
    reals a = (lo - height) * inverse;
    reals b = (hi - height) * inverse;
    reals in = lesser(a, b);
    reals out = greater(a, b);
    mask parallel = fabs(rate) < ROUNDING;
    if (some(parallel)) {
      height += lean(probe, normal);
      in = parallel ? ((lo <= height) & (height < hi) ? (reals)-NEVER : (reals)NEVER) : in;
      out = parallel ? (reals)NEVER : out;
    }
    span = shortened(span, in, out, slab);
  }
  return span;
}

INLINE bool matters(Span span, reals from, reals limit) {
  return some(greater(span.first, from) < lesser(span.last, limit));
}

INLINE Span within_piece(Words words, int term, bool flipped, const Probe* probe, reals from,
                         reals limit) {
  int curve = integer_at(words, term + PIECE_CURVES);
  int end = integer_at(words, term + TERM_END);
  real swell = flipped ? -probe->swell : probe->swell;
  Span span = within_slabs(words, term + PIECE_SLABS, curve, probe, swell);
  for (; curve < end && matters(span, from, limit); curve += CURVE_WORDS) {
    Range range = cross_convex(words, curve, probe->line, swell);
    span = shortened(span, range.in, range.out, -curve);
  }
  return span;
}

INLINE Stretch piece(Words words, int term, bool flipped, const Probe* probe, reals from,
                     reals limit) {
  Span span = within_piece(words, term, flipped, probe, from, limit);
  reals reached = greater(span.first, from);
  reached = reached < span.last ? reached : (reals)NEVER;
  mask inside = reached <= from;
  Stretch plain = {reached, span.last, span.first_face};
  Stretch outside = {inside ? span.last : from, inside ? (reals)NEVER : reached, span.last_face};
  return flipped ? outside : plain;
}

// A quadric that is not convex. The line is in its frame.
INLINE Roots cross_saddle(Words words, int curve, Line l, real swell) {
  Words n = words + curve + CURVE_NUMBERS;
  real level = swell == 0 ? 0 : swell * words[curve + CURVE_GIVE];
  if (integer_at(words, curve + CURVE_SURFACE) == RULED) return cross_ruled(l, n, level);
  return cross_flare(l, l.o.z * n[1], l.d.z * n[1], n[0] * n[0] + level);
}

INLINE Outlook cross_lone(Words words, int curve, const Probe* probe, real swell, reals from,
                          reals limit) {
  int surface = integer_at(words, curve + CURVE_SURFACE);
  Line l = line_for_curve(words, curve, probe->line);
#if WITH_MESHES
  if (surface == MESH) return cross_mesh(words, curve, l, from, limit, probe->sliver);
#endif
#if WITH_BRACKETS
  if (surface == TORUS) return cross_torus(words, curve, l, from, from < limit);
  if (surface == TWISTED) return cross_twisted(words, curve, l, from, from < limit);
#endif
  return outlook_of(cross_saddle(words, curve, l, swell), curve, from);
}

INLINE Stretch lone(Words words, int term, bool flipped, const Probe* probe, reals from,
                    reals limit) {
  int curve = term + LONE_CURVE;
  if (probe->swell != 0 && words[curve + CURVE_GIVE] == 0) {
    Stretch anywhere = {from, (reals)NEVER, (wholes)0};
    return anywhere;
  }
  Outlook outlook =
      cross_lone(words, curve, probe, flipped ? -probe->swell : probe->swell, from, limit);
  mask inside = outlook.inside ^ everywhere(flipped);
  Stretch stretch = {inside ? from : outlook.first, inside ? outlook.first : outlook.second,
                     outlook.face};
  return stretch;
}

// Along a ray, each term of a sieve after the first shortens the first's span or makes a gap in it.
// So each is met once, however often the ray goes in and out.
INLINE Stretch sieve(Words words, int term, bool flipped, const Probe* probe, reals from,
                     reals limit) {
  int end = integer_at(words, term + TERM_END);
  term += GROUP_TERMS;
  Span span = within_piece(words, term, flipped, probe, from, limit);
  Span gaps[SIEVE_GAPS];
  int count = 0;
  for (term = integer_at(words, term + TERM_END); term < end && matters(span, from, limit);
       term = integer_at(words, term + TERM_END)) {
    Span gap;
    if (integer_at(words, term + TERM_KIND) == KIND_PIECE) {
      gap = within_piece(words, term, !flipped, probe, from, (reals)NEVER);
      gap.first = gap.first < gap.last ? gap.first : (reals)NEVER;
    } else {
      int curve = term + LONE_CURVE;
      bool negated = integer_at(words, term + TERM_NEGATED);
      real swell = flipped != negated ? -probe->swell : probe->swell;
      Roots roots = cross_saddle(words, curve, line_for_curve(words, curve, probe->line), swell);
      mask parts = roots.outside ^ everywhere(negated);
      span = shortened(span, parts ? (reals)-NEVER : roots.first,
                       parts ? (reals)NEVER : roots.second, -curve);
      Span between = {parts ? roots.first : (reals)NEVER, roots.second, (wholes)-curve,
                      (wholes)-curve};
      gap = between;
    }
    if (some((gap.first < span.last) & (gap.last > greater(span.first, from)))) gaps[count++] = gap;
  }
  Stretch plain = {greater(span.first, from), span.last, span.first_face};
  for (int round = 0; round < count; round++) {
    for (int i = 0; i < count; i++) {
      mask in_gap = (gaps[i].first <= plain.enter) & (plain.enter < gaps[i].last);
      plain.enter = in_gap ? gaps[i].last : plain.enter;
      plain.face = in_gap ? gaps[i].last_face : plain.face;
    }
  }
  plain.enter = plain.enter < span.last ? plain.enter : (reals)NEVER;
  reals resumes = NEVER;
  for (int i = 0; i < count; i++) {
    mask ends = (gaps[i].first > plain.enter) & (gaps[i].first < plain.exit);
    plain.exit = ends ? gaps[i].first : plain.exit;
    span.last_face = ends ? gaps[i].first_face : span.last_face;
    resumes = ends ? gaps[i].last : resumes;
  }
  mask inside = plain.enter <= from;
  Stretch outside = {inside ? plain.exit : from, inside ? resumes : plain.enter, span.last_face};
  return flipped ? outside : plain;
}

// What seek() and normal_at() give for a box, in one go. No line may be parallel to a face.
INLINE reals seek_box(Words words, int term, bool leaving, const Probe* probe, reals from,
                      Vector* normal) {
  Words z = words + term + PIECE_SLABS;
  Words y = z + SLAB_WORDS;
  Words x = y + SLAB_WORDS;
  Line l = probe->line;
  Range all = {(reals)-NEVER, (reals)NEVER};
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
  *normal = choose(inside ^ everywhere(leaving), l.d, *normal);
  if (leaving) return inside ? span.out : from;
  reals deep = probe->sliver / greater(fabs(inner(*normal, l.d)), (reals)GRAZING);
  mask thick =
      span.out > greater(span.in + greater(deep, (reals)probe->sliver), just_above(span.in));
  return inside ? from : (span.in > from) & thick ? span.in : (reals)NEVER;
}
