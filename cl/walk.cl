// Follows a tile of whole rays through every volume. kerf.engine.cpu.TreeWalk tells how it works.

// Where a walk's stretches go: into sums, a vector for each part and quantity, or into a list of
// segments for each ray.
typedef struct {
  global real* out;
  // Zero for sums.
  int capacity;
  ints count;
} Tally;

NOINLINE void add_segments(Tally* tally, mask m, ints identity, reals end) {
  tally->count = m ? tally->count + 1 : tally->count;
  for (uint left = movemask(m & (tally->count <= tally->capacity)); left != 0; left &= left - 1) {
    int lane = lowest_bit(left);
    global real* record =
        tally->out + (lane * (tally->capacity + 1) + int_in(tally->count, lane)) * SEGMENT_WORDS;
    record[0] = real_in(end, lane);
    *(global int*)(record + 1) = int_in(identity, lane);
  }
}

// Notes that these rays have gone so far in a volume's own material, up to their t of `end`.
INLINE void add_stretch(Words words, Tally* tally, mask m, int volume, ints identity, ints part,
                        reals length, reals end) {
  if (tally->capacity != 0) {
    add_segments(tally, m, identity, end);
    return;
  }
  int own = integer_at(words, volume + VOLUME_PART);
  part = own == NONE ? part : (ints)own;
  for (uint left = movemask(m); left != 0;) {
    int one = int_in(part, lowest_bit(left));
    mask same = m & (part == one);
    left &= ~movemask(same);
    global reals* sums = (global reals*)tally->out + one * QUANTITIES;
    for (int i = 0; i < QUANTITIES; i++) {
      sums[i] = same ? scale_add(length, words[volume + VOLUME_RATES + i], sums[i]) : sums[i];
    }
  }
}

// Each ray's next daughter.
typedef struct {
  DaughterSpan span;
  // Its place in the list, or NONE.
  ints slot;
  // Where the ray goes into it, and where the first span that begins later does.
  reals start, next;
} Choice;

// Of spans that begin together, one that is thinner than the slack comes first, or it would be
// lost, and a MANY node that the ray is already in comes last.
INLINE ints precedence(DaughterSpan span, reals start, reals slack) {
  mask yields = ((span.instance & MANY) != 0) & (span.in < start - slack);
  return span.in + span.length <= start + slack ? (ints)2 : yields ? (ints)0 : (ints)1;
}

INLINE Choice choose(WalkLevel* level, mask rays) {
  Choice choice = {{(reals)0, (reals)0, (reals)0, (ints)0}, (ints)NONE, (reals)INF, (reals)INF};
  reals slack = slack_at(level, level->at);
  reals together = INF;
  for (int slot = level->first; slot < level->count; slot++) {
    DaughterSpan span = level->spans[slot];
    mask live = rays & (span.length > 0) &
                ((span.in >= level->at - slack) | (span.in + span.length > level->at + slack));
    if (slot == level->first && !any_lane(live)) {
      level->first++;
      continue;
    }
    mask wins = live & (choice.slot == NONE);
    mask rivals = live & !wins & (span.in <= together);
    choice.next = live & !wins & !rivals ? min_of(span.in, choice.next) : choice.next;
    choice.start = wins ? max_of(span.in, level->at) : choice.start;
    together = choice.start + slack_at(level, choice.start);
    if (any_lane(rivals)) {
      // Geant4 steps into the first placed of several, but locates a point in the last placed.
      reals near = together - choice.start;
      ints lead =
          precedence(span, choice.start, near) - precedence(choice.span, choice.start, near);
      mask stepping = choice.start > level->at + slack;
      mask preferred = !((span.instance < choice.span.instance) ^ stepping);
      wins = wins | (rivals & ((lead > 0) | ((lead == 0) & preferred)));
    }
    choice.span = select_span(wins, span, choice.span);
    choice.slot = wins ? (ints)slot : choice.slot;
    if (!any_lane(rays & (span.in <= together) & (span.in < INF))) break;
  }
  return choice;
}

// The part of a chosen span that the ray follows.
typedef struct {
  reals start, stop, length;
  mask cut_in, cut_out, kept;
} Passage;

// Cuts the spans at their mother's end, and a MANY node's where another begins. Strikes those that
// are done with off the list.
INLINE Passage pass_through(WalkLevel* level, const Choice* choice, mask going) {
  DaughterSpan span = choice->span;
  reals out = span.in + span.length;
  reals slack = slack_at(level, out);
  mask gives_way = ((span.instance & MANY) != 0) & (choice->next < min_of(out, level->end) - slack);
  reals stop = gives_way ? choice->next : level->end;
  Passage p;
  p.cut_in = span.in < level->at - slack_at(level, level->at);
  p.cut_out = out > stop + slack;
  p.start = choice->start;
  p.stop = p.cut_out | (out >= stop - slack) ? stop : out;
  p.length = p.cut_in | p.cut_out ? p.stop - p.start : span.length;
  p.kept = going & (!(p.cut_in | p.cut_out) | (p.length > slack));
  for (uint left = movemask(going & !gives_way); left != 0;) {
    int slot = int_in(choice->slot, lowest_bit(left));
    mask same = going & !gives_way & (choice->slot == slot);
    left &= ~movemask(same);
    level->spans[slot].length = same ? (reals)0 : level->spans[slot].length;
  }
  return p;
}

// Takes these lanes of the inner level into an instance.
INLINE void descend(Words words, int instance, const WalkLevel* level, WalkLevel* inner, mask m,
                    const Choice* choice, const Passage* p) {
  Transform frame = transform_at(words, instance);
  CsgIntersector csg = intersector_in(words, instance, &frame, level);
  inner->line.o = select3(m, csg.line.o, inner->line.o);
  inner->line.d = select3(m, csg.line.d, inner->line.d);
  inner->offset = m ? level->offset + csg.shift : inner->offset;
  inner->lift.direction =
      select3(m, transform_direction(frame, level->lift.direction), inner->lift.direction);
  inner->lift.size = m ? max_of(level->lift.size, (reals)csg.size) : inner->lift.size;
  reals local_in = choice->span.local_in;
  inner->at = m ? (p->cut_in ? p->start - csg.shift : local_in) : inner->at;
  inner->end = m ? (p->cut_out ? p->stop - csg.shift : local_in + choice->span.length) : inner->end;
}

// Takes the rays that have chosen a leaf through it, and those that have chosen the nearest other
// volume into it. Gives the latter, and takes the rays that are told to stop out of `walking`.
INLINE mask step(Words words, Tally* tally, WalkLevel* level, const Choice* choice, mask* walking) {
  WalkLevel* inner = level + 1;
  mask chosen = choice->slot != NONE;
  mask going = chosen & ((choice->span.instance & LEAF) != 0);
  mask nested = chosen & !going;
  if (any_lane(nested)) {
    reals nearness = nested ? -(level->offset + choice->start) : (reals)-INF;
    int leader = lowest_bit(movemask(nested & (nearness >= reduce_max(nearness))));
    int led = int_in(choice->span.instance, leader) >> MARK_BITS;
    inner->volume = integer_at(words, led + INSTANCE_PROTOTYPE);
    inner->line = level->line;
    inner->lift = level->lift;
    inner->offset = inner->at = inner->end = 0;
    inner->identity = inner->part = 0;
    inner->stops = broadcast_mask(false);
    for (uint left = movemask(nested); left != 0;) {
      int marked = int_in(choice->span.instance, lowest_bit(left));
      mask same = choice->span.instance == marked;
      left &= ~movemask(same);
      bool joins = integer_at(words, (marked >> MARK_BITS) + INSTANCE_PROTOTYPE) == inner->volume;
      going = going | (chosen & same & broadcast_mask(joins));
    }
  }
  // The mother's own material, up to the daughter.
  Passage p = pass_through(level, choice, going);
  mask gap = p.kept & (p.start > level->at + slack_at(level, level->at));
  if (any_lane(gap)) {
    add_stretch(words, tally, gap, level->volume, level->identity, level->part, p.start - level->at,
                level->offset + p.start);
  }
  // The daughters, an instance at a time.
  mask entering = broadcast_mask(false);
  for (uint left = movemask(p.kept); left != 0;) {
    int marked = int_in(choice->span.instance, lowest_bit(left));
    mask same = p.kept & (choice->span.instance == marked);
    left &= ~movemask(same);
    int instance = marked >> MARK_BITS;
    int flags = integer_at(words, instance + WALK_FLAGS);
    int own = integer_at(words, instance + WALK_PART);
    ints part = own == NONE ? level->part : (ints)own;
    ints identity = level->identity + integer_at(words, instance + INSTANCE_IDENTITY_OFFSET);
    if (flags & STOP_ON_ENTRY) {
      *walking = *walking & !same;
    } else if (flags & LEAF) {
      add_stretch(words, tally, same, integer_at(words, instance + INSTANCE_PROTOTYPE), identity,
                  part, p.length, level->offset + p.stop);
      if (flags & STOP_ON_EXIT) *walking = *walking & !same;
    } else {
      descend(words, instance, level, inner, same, choice, &p);
      inner->identity = same ? identity : inner->identity;
      inner->part = same ? part : inner->part;
      if (flags & STOP_ON_EXIT) inner->stops = inner->stops | same;
      entering = entering | same;
    }
  }
  level->at = p.kept ? max_of(p.stop, level->at) : level->at;
  return entering;
}

// Walks the rays from one t to another. `outside` links to the volume that stands for the space
// around the world.
INLINE void walk(Words words, int outside, Tally* tally, Line line, reals from, reals to) {
  WalkLevel levels[LEVEL_STACK];
  mask present[LEVEL_STACK];
  WalkLevel* level = levels;
  level->volume = outside;
  level->line = line;
  level->offset = 0;
  level->lift.direction = broadcast3((real3)(PERTURBATION));
  level->lift.size = 0;
  level->at = from;
  level->end = to;
  level->identity = NONE;
  level->part = 0;
  level->stops = broadcast_mask(false);
  mask walking = from < to;
  present[0] = walking;
  // The rays whose spans are to be listed, and how far they have been.
  mask unlisted = walking;
  reals listed = -INF;
  for (int steps = 0; steps < MAX_WALK_STEPS; steps++) {
    if (any_lane(unlisted)) {
      level->reach = largest_coordinate(level->line.o);
      list_spans(words, level, unlisted, listed);
    }
    mask rays = present[level - levels] & walking;
    if (!any_lane(walking)) return;
    Choice choice = choose(level, rays);
    listed = -INF;
    // Step to the next daughter, and perhaps into it.
    if (any_lane(choice.slot != NONE)) {
      unlisted = step(words, tally, level, &choice, &walking);
      if (any_lane(unlisted)) present[++level - levels] = unlisted;
      continue;
    }
    // List the spans that did not fit.
    unlisted = rays & (level->horizon < INF);
    listed = level->horizon;
    if (any_lane(unlisted)) continue;
    // Finish the volume, and go back to its mother.
    if (level == levels) return;
    mask gap = rays & (level->end > level->at + slack_at(level, level->at));
    if (any_lane(gap)) {
      add_stretch(words, tally, gap, level->volume, level->identity, level->part,
                  level->end - level->at, level->offset + level->end);
    }
    walking = walking & !level->stops;
    level--;
  }
}
