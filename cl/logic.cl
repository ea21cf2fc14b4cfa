// Where rays enter and leave a solid. This follows kerf.csg.Probe, which tells how it works.

// A group of terms that is being evaluated.
typedef struct {
  Stretch so_far;
  // Where the question starts, where the group's box starts, and where answers stop mattering.
  reals from, start, limit;
  int end;
  bool flipped;
  // Whether it takes the last entry of its terms, or the first.
  bool all;
} Group;

// What a group gives in lanes that start outside its box, and have not reached it by the limit.
INLINE Stretch beside_box(bool flipped, reals from, reals start) {
  Stretch stretch = {flipped ? from : (reals)NEVER, start, (wholes)0};
  return stretch;
}

INLINE void take_in(Group* group, Stretch s) {
  Stretch* best = &group->so_far;
  mask wins = group->all ? s.enter > best->enter : s.enter < best->enter;
  best->exit = group->all ? lesser(s.exit, best->exit) : wins ? s.exit : best->exit;
  best->enter = wins ? s.enter : best->enter;
  best->face = wins ? s.face : best->face;
}

INLINE Stretch outcome(const Group* group) {
  Stretch s = group->so_far;
  mask beside = everywhere(group->flipped) & (group->start > group->from);
  Stretch result = {beside ? group->from : s.enter, beside ? group->start : s.exit, s.face};
  return result;
}

// Evaluates a term, or its complement. Entries from the limit on are not exact.
INLINE Stretch evaluate(Words words, int term, bool flipped, const Probe* probe, reals from,
                        reals limit) {
  Group groups[GROUP_STACK];
  int depth = 0;
  Arrow arrow;
  bool arrow_ready = false;
  for (;;) {
    int kind = integer_at(words, term + TERM_KIND);
    flipped ^= integer_at(words, term + TERM_NEGATED);
    Stretch s;
    if (kind == KIND_PIECE) {
      s = piece(words, term, flipped, probe, from, limit);
    } else if (kind == KIND_SIEVE) {
      s = sieve(words, term, flipped, probe, from, limit);
    } else if (kind == KIND_LONE) {
      s = lone(words, term, flipped, probe, from, limit);
    } else {
      reals start = from;
      if (integer_at(words, term + GROUP_BOXED)) {
        real padding = (PADDING + 2 * MERGING / ROUNDING) * probe->sliver + 2 * FLOOR;
        if (!arrow_ready) arrow = arrow_along(probe->line, padding + probe->swell);
        arrow_ready = true;
        Range range = {from, (reals)NEVER};
        range = arrow_in_box(&arrow, words, term + GROUP_BOX, range);
        start = range.in <= range.out ? range.in : (reals)NEVER;
        limit = everywhere(flipped) & (start > from) ? (reals)-NEVER : limit;
      }
      if (some(start < limit)) {
        bool all = (kind == KIND_ALL) != flipped;
        Group group = {{all ? start : (reals)NEVER, (reals)NEVER, (wholes)0},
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
    term = integer_at(words, term + TERM_END);
    for (;; depth--) {
      if (depth == 0) return s;
      Group* group = &groups[depth - 1];
      take_in(group, s);
      from = group->all ? group->so_far.enter : group->start;
      limit = group->all ? group->limit : lesser(group->so_far.enter, group->limit);
      flipped = group->flipped;
      if (term < group->end && some(from < limit)) break;
      s = outcome(group);
      term = group->end;
    }
  }
}

// Where each ray is a sliver deep below the face that it has crossed.
APART reals sliver_deep(Words words, const Probe* probe, Crossing crossing, mask wanted) {
  Vector normal = normal_at(words, probe->line, crossing, false, wanted);
  return crossing.t + probe->sliver / greater(fabs(inner(normal, probe->line.d)), (reals)GRAZING);
}

// The first t in [from, limit) at which each ray is in the solid or, if leaving, out of it.
INLINE Crossing seek(Words words, int term, bool leaving, const Probe* probe, reals from,
                     reals limit) {
  Crossing found = {from, (wholes)0};
  mask searching = from < limit;
  found.t = searching ? from : (reals)NEVER;
  for (int step = 0; step < MAX_STEPS && some(searching); step++) {
    Stretch s = evaluate(words, term, leaving, probe, from, searching ? limit : (reals)-NEVER);
    mask enters = searching & (s.enter > from);
    found.t = enters ? (s.enter < limit ? s.enter : (reals)NEVER) : found.t;
    found.face = enters ? s.face : found.face;
    from = enters ? greater(s.enter + probe->sliver, just_above(s.enter)) : from;
    mask inside = searching & (found.t < NEVER);
    searching = inside & enters & !(s.exit > from);
    // A ray that skims a face must go further to be more than rounding below it.
    mask brief = inside & !searching & (s.exit <= found.t + probe->sliver / GRAZING);
    if (some(brief) && probe->swell == 0) {
      brief = brief & (found.face != 0);
      reals deep = sliver_deep(words, probe, found, brief);
      brief = brief & (deep > from) & (s.exit <= deep);
      from = brief ? deep : from;
      searching = searching | brief;
    }
    limit = greater(just_above(from), limit);
  }
  return found;
}
