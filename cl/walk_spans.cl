// Lists where a tile's rays are in the daughters of one volume, each ray's spans in its own order.
// kerf.engine.cpu.SpanList does the same.

// One span of a daughter in each lane. It starts at `in` in the mother's frame, and at `local_in`
// in its own. The length is taken in its own frame, where a thin volume keeps its digits.
typedef struct {
  reals in, local_in, length;
  // The link to the instance, shifted left by MARK_BITS, with its MANY and LEAF flags.
  ints instance;
} DaughterSpan;

// A volume that a walk is in. Its rays share the logical volume, but may be in different copies.
typedef struct {
  int volume;
  // The rays in its frame, with their origins beside it, and the rays' own t at those origins.
  Line line;
  reals offset, reach;
  Lift lift;
  // What is left of each ray's stretch here.
  reals at, end;
  ints identity, part;
  mask stops;
  // Spans that begin after the horizon did not fit in the list. Those from `first` on are of use.
  reals horizon;
  int first, count;
  DaughterSpan spans[SPAN_LIST];
} WalkLevel;

// Crossings this near each other, at about this t, are one.
INLINE reals slack_at(const WalkLevel* level, reals t) {
  return touch(level->reach + fabs(t)) * WALK_SLACK;
}

INLINE DaughterSpan select_span(mask m, DaughterSpan a, DaughterSpan b) {
  DaughterSpan span = {m ? a.in : b.in, m ? a.local_in : b.local_in, m ? a.length : b.length,
                       m ? a.instance : b.instance};
  return span;
}

// Insertion sort, from the back. A lane that has no span to add has it at INF.
INLINE void insert_span(WalkLevel* level, DaughterSpan span) {
  DaughterSpan none = {(reals)INF, (reals)0, (reals)0, (ints)0};
  DaughterSpan* spans = level->spans;
  int last = level->count - 1;
  mask moving = span.in < INF;
  if (last < 0 || any_lane(moving & (spans[last].in < INF))) {
    if (level->count < SPAN_LIST) {
      spans[++last] = none;
      level->count++;
    } else {
      level->horizon = min_of(max_of(span.in, spans[last].in), level->horizon);
      moving = span.in < spans[last].in;
    }
  }
  for (int slot = last; any_lane(moving); slot--) {
    mask passes = slot > 0 ? moving & (span.in < spans[slot - 1].in) : broadcast_mask(false);
    spans[slot] = select_span(moving, span, spans[slot]);
    if (!any_lane(passes)) break;
    spans[slot] = select_span(passes, spans[slot - 1], spans[slot]);
    moving = passes;
  }
}

// The rays in an instance's frame.
INLINE CsgIntersector intersector_in(Words words, int instance, const Transform* frame,
                                     const WalkLevel* mother) {
  int volume = integer_at(words, instance + INSTANCE_PROTOTYPE);
  Line line = transform_line(*frame, mother->line);
  reals shift = dot3(from_to(line.o, broadcast3(vector_at(words, volume + VOLUME_CENTRE))), line.d);
  line.o = madd3(line.o, line.d, shift);
  real size = words[volume + VOLUME_SIZE];
  real moved = fmax(fabs(frame->x.w), fmax(fabs(frame->y.w), fabs(frame->z.w)));
  CsgIntersector csg = {line, shift, ROUNDING * size, size + moved, frame, 0, &mother->lift};
  return csg;
}

// The stretch that is being listed. Spans that begin by `listed` were in the list before this one.
typedef struct {
  reals from, to, listed, behind;
} Listing;

INLINE void offer_span(WalkLevel* level, const Listing* listing, const CsgIntersector* csg,
                       int marked, mask wanted, reals first, reals last) {
  reals in = first + csg->shift;
  reals out = last + csg->shift;
  wanted = wanted & (last - first > csg->sliver) & (out > listing->from) & (in < listing->to) &
           ((in > listing->listed) | (out > listing->behind));
  if (!any_lane(wanted)) return;
  DaughterSpan span = {wanted ? in : (reals)INF, first, last - first, (ints)marked};
  insert_span(level, span);
}

// Any solid, a crossing at a time.
NOINLINE void list_crossings(Words words, int volume, WalkLevel* level, const Listing* listing,
                             const CsgIntersector* csg, int marked, mask wanted) {
  reals from = listing->from - csg->shift;
  reals limit = listing->to - csg->shift;
  RayBoxTest box_test = ray_box_test(csg->line, PADDING * csg->sliver + FLOOR);
  Range range = {from, limit};
  range = ray_in_box(&box_test, words, volume, range);
  wanted = wanted & (range.in <= range.out);
  int term = integer_at(words, volume + VOLUME_TERM);
  reals entered = 0;
  for (int step = 0; step < MAX_STEPS && any_lane(wanted); step++) {
    bool leaving = step % 2;
    reals t = next_crossing(words, term, leaving, csg, from, wanted ? limit : (reals)-INF).t;
    if (leaving) offer_span(level, listing, csg, marked, wanted, entered, min_of(t, limit));
    entered = t;
    from = just_above(t) + csg->sliver;
    wanted = wanted & (t < INF) & (!broadcast_mask(leaving) | (from < range.out));
  }
}

INLINE void list_instance(Words words, int instance, WalkLevel* level, const Listing* listing,
                          mask wanted) {
  Transform frame = transform_at(words, instance);
  CsgIntersector csg = intersector_in(words, instance, &frame, level);
  int volume = integer_at(words, instance + INSTANCE_PROTOTYPE);
  int term = integer_at(words, volume + VOLUME_TERM);
  int kind = integer_at(words, term + TERM_KIND);
  int marked = instance << MARK_BITS | (integer_at(words, instance + WALK_FLAGS) & (MANY | LEAF));
  if ((kind != KIND_CONVEX && kind != KIND_DIFFERENCE) || integer_at(words, term + TERM_NEGATED)) {
    list_crossings(words, volume, level, listing, &csg, marked, wanted);
    return;
  }
  // A convex span, less a few gaps, gives all its pieces at once.
  reals from = listing->from - csg.shift;
  reals limit = wanted ? listing->to - csg.shift : (reals)-INF;
  Span span =
      convex_span(words, kind == KIND_CONVEX ? term : term + GROUP_TERMS, false, &csg, from, limit);
  Span gaps[DIFFERENCE_HOLES];
  int count =
      kind == KIND_CONVEX ? 0 : cut_holes(words, term, false, &csg, from, limit, &span, gaps);
  reals first = span.first;
  for (int piece = 0; piece <= count; piece++) {
    for (int round = 0; round < count; round++) {
      for (int i = 0; i < count; i++) {
        first = (gaps[i].first <= first) & (first < gaps[i].last) ? gaps[i].last : first;
      }
    }
    reals last = span.last;
    for (int i = 0; i < count; i++)
      last = gaps[i].first > first ? min_of(gaps[i].first, last) : last;
    offer_span(level, listing, &csg, marked, wanted, first, last);
    first = last;
    if (!any_lane(wanted & (first < span.last))) break;
  }
}

// Fills the list for these rays, by a traversal of the volume's BVH, nearer child first.
NOINLINE void list_spans(Words words, WalkLevel* level, mask rays, reals listed) {
  reals slack = slack_at(level, level->at);
  Listing listing = {level->at - 2 * slack, level->end + 2 * slack_at(level, level->end), listed,
                     level->at + slack};
  level->first = level->count = 0;
  level->horizon = INF;
  int node = integer_at(words, level->volume + VOLUME_BVH);
  int leader = lowest_bit(movemask(rays));
  reals far = rays ? listing.to : (reals)-INF;
  RayBoxTest upright = ray_box_test(level->line, 0);
  RayBoxTest box_test = upright;
  uint descending = descents(level->line.d, leader);
  int stack[NODE_STACK];
  int waiting = 0;
  // How many nodes were waiting when a group with a frame of its own was entered.
  int outside_group = NONE;
  for (;;) {
    Range range = {listing.from, min_of(far, level->horizon)};
    range = ray_in_exact_box(&box_test, words, node, range);
    mask met = range.in <= range.out;
    if (any_lane(met)) {
      int link = integer_at(words, node + NODE_LINK);
      int axis = integer_at(words, node + NODE_AXIS);
      if (axis >= 0) {
        int nearer = (descending >> axis & 1) * NODE_WORDS;
        stack[waiting++] = link + NODE_WORDS - nearer;
        node = link + nearer;
        continue;
      }
      if (integer_at(words, link + WALK_FLAGS) & GROUP) {
        Line turned = transform_line(transform_at(words, link), level->line);
        box_test = ray_box_test(turned, 0);
        descending = descents(turned.d, leader);
        outside_group = waiting;
        node = integer_at(words, link + INSTANCE_PROTOTYPE);
        continue;
      }
      list_instance(words, link, level, &listing, met);
    }
    if (waiting == 0) return;
    if (waiting == outside_group) {
      box_test = upright;
      descending = descents(level->line.d, leader);
      outside_group = NONE;
    }
    node = stack[--waiting];
  }
}
