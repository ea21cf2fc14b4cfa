// Intersects one tile of rays with one volume's solid.

// An instance that a traversal has come to.
typedef struct {
  Transform local_from_world;
  int instance, prototype;
  // What the identity offsets of the instances inside are added to.
  int base;
  // The innermost volume, which is this instance if it is one: its identities and tag.
  int volume, end, tag;

  // The beams that have business here, and those of them with business beyond their start.
  uint beams, open;
  // The beams whose way out of this volume is still to be found.
  uint leaving;
  // How many nodes were waiting when the walk came in.
  int waiting;
} TraversalLevel;

INLINE mask holds(const TraversalLevel* level, ints identity) {
  return (identity >= level->volume) & (identity < level->end);
}

// The size of the coordinates that place a level's solid.
INLINE real size_of(Words words, const TraversalLevel* level) {
  const Transform* frame = &level->local_from_world;
  real moved = fabs(frame->x.w) > fabs(frame->y.w) ? fabs(frame->x.w) : fabs(frame->y.w);
  return words[level->prototype + PROTO_SIZE] +
         (moved > fabs(frame->z.w) ? moved : fabs(frame->z.w));
}

INLINE CsgIntersector intersector_for(Words words, const TraversalLevel* level, Line world) {
  int prototype = level->prototype;
  const Transform* frame = &level->local_from_world;
  Line line = transform_line(*frame, world);
  reals shift =
      dot3(from_to(line.o, broadcast3(vector_at(words, prototype + PROTO_CENTRE))), line.d);
  line.o = madd3(line.o, line.d, shift);
  real sliver = ROUNDING * words[prototype + PROTO_SIZE];
  CsgIntersector csg = {line, shift, sliver, size_of(words, level), frame, 0};
  return csg;
}

NOINLINE Crossing next_crossing_call(Words words, int prototype, bool leaving,
                                     const CsgIntersector* csg, reals from, reals limit) {
  return next_crossing(words, integer_at(words, prototype + PROTO_TERM), leaving, csg, from, limit);
}

// Where siblings overlap, the last is the one that a ray is in.
INLINE mask may_move_into(const TraversalLevel* level, const TraversalLevel* outer, ints current) {
  return (current >= outer->volume) & (current < level->volume);
}

// How far the rays' starts are outside a prototype's box; negative inside.
INLINE reals beyond_box(Words words, const TraversalLevel* level, const RayState* state) {
  Vector p =
      transform_point(level->local_from_world, madd3(state->line.o, state->line.d, state->from));
  Vector below = from_to(p, broadcast3(vector_at(words, level->prototype)));
  Vector above = from_to(broadcast3(vector_at(words, level->prototype + 3)), p);
  return max_of(max_of(max_of(below.x, above.x), max_of(below.y, above.y)),
                max_of(below.z, above.z));
}

// Says whether any ray was found to be in the volume.
INLINE bool locate_in(Words words, const TraversalLevel* level, const TraversalLevel* outer,
                      RayState* state) {
  mask candidate = is_locating(state) & may_move_into(level, outer, state->current);
  if (!any_lane(candidate)) return false;
  // The box settles most rays. It is padded, and the margin also covers what the solid's test
  // rounds.
  reals beyond = beyond_box(words, level, state);
  reals margin =
      scale_add(fabs(state->from) + largest_coordinate(state->line.o) + size_of(words, level),
                PADDING * ROUNDING, (reals)(4 * FLOOR));
  mask inside =
      candidate &
      (beyond < -margin - 2 * PADDING * FLOAT_ROUNDING * words[level->prototype + PROTO_SIZE]) &
      broadcast_mask(!integer_at(words, level->prototype + PROTO_NOT_BOX));
  candidate = candidate & !inside & (beyond < margin);
  if (any_lane(candidate)) {
    CsgIntersector csg = intersector_for(words, level, state->line);
    reals from = state->from - csg.shift;
    reals limit = candidate ? just_above(from) : (reals)-INF;
    inside =
        inside | (next_crossing_call(words, level->prototype, false, &csg, from, limit).t <= from);
  }
  state->current = inside ? (ints)level->volume : state->current;
  state->current_tag = inside ? (ints)level->tag : state->current_tag;
  return any_lane(inside);
}

// Whether this volume's surface can end the one that a ray is in.
INLINE mask is_bounded_by(const TraversalLevel* level, ints current) {
  return level->tag & CLIPS ? holds(level, current) : current == level->volume;
}

// Offers the rays their crossings of the volume's surface, and says whether any took one. Which
// crossing a ray ends with does not depend on the order in which they come.
INLINE bool intersect_volume(Words words, const TraversalLevel* level, const TraversalLevel* outer,
                             RayState* state, bool leaving) {
  mask wanted = (state->phase == SEEKING) &
                (leaving ? is_bounded_by(level, state->current) : state->current == outer->volume);
  if (!any_lane(wanted)) return false;
  // Find the next crossing, in the solid's frame.
  CsgIntersector csg = intersector_for(words, level, state->line);
  reals from = state->from - csg.shift;
  reals limit = (state->t - csg.shift) + touch(fabs(state->t) + csg.size);
  int term = integer_at(words, level->prototype + PROTO_TERM);
  Vector d = csg.line.d;
  bool simple = !integer_at(words, level->prototype + PROTO_NOT_BOX) &&
                !any_lane(min_of(fabs(d.x), min_of(fabs(d.y), fabs(d.z))) < ROUNDING);
  Crossing c;
  Vector normal = d;
  if (simple) {
    c.t = next_box_crossing(words, term, leaving, &csg, from, &normal);
    c.t = wanted & (c.t < limit) ? c.t : (reals)INF;
  } else {
    c = next_crossing(words, term, leaving, &csg, from, wanted ? limit : (reals)-INF);
  }
  reals t = max_of(c.t + csg.shift, state->from);
  // Name the volume that lies beyond it.
  ints volume = level->volume;
  ints tag = level->tag;
  if (leaving) {
    int beyond = integer_at(words, level->instance + INSTANCE_BEYOND);
    mask into_mother = broadcast_mask(beyond != NONE) & (state->current == level->volume);
    volume = into_mother ? (ints)outer->volume : (ints)NONE;
    tag = into_mother ? (ints)((outer->tag & ~(FLUSH_DAUGHTER | FLUSH_HOLE)) | beyond | LEAVING)
                      : (ints)LEAVING;
  }
  // Keep it where it is the nearest so far.
  mask better = (t < state->t) | ((t == state->t) & (t < INF) & (volume > state->found));
  if (!any_lane(better)) return false;
  if (!simple) normal = normal_at(words, csg.line, c, leaving, better);
  state->normal = select3(better, pull_back(level->local_from_world, normal), state->normal);
  state->t = better ? t : state->t;
  state->found = better ? volume : state->found;
  state->found_tag = better ? tag : state->found_tag;
  state->size = better ? (reals)csg.size : state->size;
  return true;
}
