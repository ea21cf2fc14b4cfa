// CSG intersection by spans of t, with an explicit stack in place of recursion.
// kerf.csg.trace.CsgIntersector tells how it works.

// A group of terms that is being evaluated.
typedef struct {
  NextSpan so_far;
  // Where the question starts, where the group's box starts, and where answers stop mattering.
  reals from, start, limit;
  int end;
  bool flipped;
  // Whether it takes the last entry of its terms, or the first.
  bool all;
} Group;

// What a group gives in lanes that start outside its box, and have not reached it by the limit.
INLINE NextSpan beside_box(bool flipped, reals from, reals start) {
  NextSpan next = {flipped ? from : (reals)INF, start, (ints)0};
  return next;
}

INLINE void merge_child(Group* group, NextSpan s) {
  NextSpan* best = &group->so_far;
  if (group->all) {
    best->face = s.enter > best->enter ? s.face : best->face;
    best->enter = max_of(s.enter, best->enter);
    best->exit = min_of(s.exit, best->exit);
  } else {
    best->face = s.enter < best->enter ? s.face : best->face;
    best->exit = s.enter < best->enter ? s.exit : best->exit;
    best->enter = min_of(s.enter, best->enter);
  }
}

INLINE NextSpan outcome(const Group* group) {
  NextSpan s = group->so_far;
  if (!group->flipped) return s;
  mask beside = group->start > group->from;
  NextSpan result = {beside ? group->from : s.enter, beside ? group->start : s.exit, s.face};
  return result;
}

// Evaluates a term, or its complement. Entries from the limit on are not exact.
INLINE NextSpan evaluate(Words words, int term, bool flipped, const CsgIntersector* csg, reals from,
                         reals limit) {
  Group groups[GROUP_STACK];
  int depth = 0;
  RayBoxTest box_test;
  bool box_test_ready = false;
  for (;;) {
    int kind = integer_at(words, term + TERM_KIND);
    flipped ^= integer_at(words, term + TERM_NEGATED);
    NextSpan s;
    // Descend: intersect a leaf, or push a group whose box some ray reaches.
    if (kind == KIND_CONVEX) {
      s = intersect_convex(words, term, flipped, csg, from, limit);
    } else if (kind == KIND_DIFFERENCE) {
      s = intersect_difference(words, term, flipped, csg, from, limit);
    } else if (kind == KIND_NON_CONVEX) {
      s = intersect_non_convex(words, term, flipped, csg, from, limit);
    } else {
      reals start = from;
      if (integer_at(words, term + GROUP_BOXED)) {
        real padding = (PADDING + 2 * MERGING / ROUNDING) * csg->sliver + 2 * FLOOR;
        if (!box_test_ready) box_test = ray_box_test(csg->line, padding + csg->dilation);
        box_test_ready = true;
        Range range = {from, (reals)INF};
        range = ray_in_box(&box_test, words, term + GROUP_BOX, range);
        start = range.in <= range.out ? range.in : (reals)INF;
        if (flipped) limit = start > from ? (reals)-INF : limit;
      }
      if (any_lane(start < limit)) {
        bool all = (kind == KIND_ALL) != flipped;
        Group group = {{all ? start : (reals)INF, (reals)INF, (ints)0},
                       from,
                       start,
                       limit,
                       integer_at(words, term + TERM_END),
                       flipped,
                       all};
        groups[depth++] = group;
        from = start;
        term += GROUP_TERMS;
        continue;
      }
      s = beside_box(flipped, from, start);
    }
    // Ascend: merge the result into its group, and pop the groups that are decided.
    term = integer_at(words, term + TERM_END);
    for (;; depth--) {
      if (depth == 0) return s;
      Group* group = &groups[depth - 1];
      merge_child(group, s);
      from = group->all ? group->so_far.enter : group->start;
      limit = group->all ? group->limit : min_of(group->so_far.enter, group->limit);
      flipped = group->flipped;
      if (term < group->end && any_lane(from < limit)) break;
      s = outcome(group);
      term = group->end;
    }
  }
}

// Where each ray is a sliver deep below the face that it has crossed.
NOINLINE reals sliver_deep(Words words, const CsgIntersector* csg, Crossing crossing, mask wanted) {
  Vector normal = normal_at(words, csg->line, crossing, false, wanted);
  return crossing.t + csg->sliver / max_of(fabs(dot3(normal, csg->line.d)), (reals)GRAZING);
}

// The first t in [from, limit) at which each ray is in the solid or, if leaving, out of it.
INLINE Crossing next_crossing(Words words, int term, bool leaving, const CsgIntersector* csg,
                              reals from, reals limit) {
  Crossing found = {from, (ints)0};
  mask searching = from < limit;
  found.t = searching ? from : (reals)INF;
  for (int step = 0; step < MAX_STEPS && any_lane(searching); step++) {
    NextSpan s = evaluate(words, term, leaving, csg, from, searching ? limit : (reals)-INF);
    mask enters = searching & (s.enter > from);
    found.t = enters ? (s.enter < limit ? s.enter : (reals)INF) : found.t;
    found.face = enters ? s.face : found.face;
    from = enters ? max_of(s.enter + csg->sliver, just_above(s.enter)) : from;
    mask inside = searching & (found.t < INF);
    searching = inside & enters & !(s.exit > from);
    // A ray that skims a face must go further to be more than rounding below it.
    mask brief = inside & !searching & (s.exit <= found.t + csg->sliver / GRAZING);
    if (any_lane(brief) && csg->dilation == 0) {
      brief = brief & (found.face != 0);
      reals deep = sliver_deep(words, csg, found, brief);
      brief = brief & (deep > from) & (s.exit <= deep);
      from = brief ? deep : from;
      searching = searching | brief;
    }
    limit = max_of(just_above(from), limit);
  }
  return found;
}
