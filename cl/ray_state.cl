// The state machine that takes a ray to its hit. kerf.engine.cpu.RayState tells how it works.

enum { STARTED, CROSSED, SEEKING, DONE };

// Among the marks while a ray seeks: from where it started, or from just past its way into a shown
// volume, where it was then found in a hidden one.
enum { UNMOVED = 4, SLIPPED = 8 };

// A tile: one ray in each lane.
typedef struct {
  Line line;
  ints phase;
  // Where each ray is located and its search starts, and the volume that it is in there.
  reals from;
  ints current, current_tag;
  // The best crossing so far, or the limit of the search. Between searches, the last crossing.
  reals t;
  ints found, found_tag;
  Vector normal;
  // The size of the coordinates that the crossing was computed from.
  reals size;
  // The last crossing, kept during a search.
  reals last_t;
  Vector last_normal;
  // HIT_INSIDE and HIT_CAP, and the volume that the first stands for.
  ints flags, started_in;

} RayState;

INLINE mask has(ints tag, int flags) { return (tag & flags) != 0; }

INLINE mask is_locating(const RayState* state) { return state->phase < SEEKING; }

INLINE bool has_cut(Words params) { return integer_at(params, PARAM_CUT_END) > PARAM_CUT; }

// Where each ray is in the cut. Both ends are INF if it never is.
NOINLINE Span clip(Words params, const RayState* state) {
  Transform still = {(real4)0, (real4)0, (real4)0};
  CsgIntersector csg = {state->line, (reals)0, 0, 0, &still, 0};
  Span span = slabs_span(params, PARAM_CUT, integer_at(params, PARAM_CUT_END), &csg, 0);
  mask meets = span.first < span.last;
  span.first = meets ? span.first : (reals)INF;
  span.last = meets ? span.last : (reals)INF;
  return span;
}

// How far each ray must go past its crossing to clear all surfaces that touch that one.
INLINE reals clearance(const RayState* state) {
  reals size = max_of(largest_coordinate(state->line.o) + fabs(state->t), state->size);
  return touch(size) / max_of(fabs(dot3(state->normal, state->line.d)), (reals)GRAZING);
}

// Sends these lanes to be located just past their crossing, within the volume given.
INLINE void locate_beyond(RayState* state, mask m, ints volume, ints tag) {
  state->from = m ? state->t + clearance(state) : state->from;
  state->current = m ? volume : state->current;
  state->current_tag = m ? tag : state->current_tag;
  state->phase = m ? (ints)CROSSED : state->phase;
}

// Makes a cap at one end of the cut the crossing of these lanes. Its normal points into the cut.
NOINLINE void cross_cap(Words params, RayState* state, mask m, reals t, ints face, bool near_end) {
  Crossing cap = {t, face};
  state->normal = select3(m, normal_at(params, state->line, cap, near_end, m), state->normal);
  state->t = m ? t : state->t;
  state->size = m ? (reals)0 : state->size;
  state->flags = m ? state->flags | HIT_CAP : state->flags;
}

// Takes these lanes to the far side of the cut, where a shown volume makes a cap.
NOINLINE void leave_cut(Words params, RayState* state, mask m) {
  Span cut = clip(params, state);
  cross_cap(params, state, m, cut.last, cut.last_face, false);
  locate_beyond(state, m, (ints)NONE, (ints)0);
  state->phase = m & (cut.last == INF) ? (ints)DONE : state->phase;
}

INLINE void begin(RayState* state, Line line, reals tmin) {
  state->line = line;
  state->phase = STARTED;
  state->from = tmin;
  state->t = tmin;
  state->current = NONE;
  state->current_tag = 0;
  state->found = NONE;
  state->found_tag = 0;
  state->normal = line.d;
  state->size = 0;
  state->flags = 0;
  state->started_in = NONE;
}

// Takes the rays that begin in the cut to its far side.
INLINE void skip_cut(Words params, RayState* state) {
  if (has_cut(params)) {
    Span cut = clip(params, state);
    leave_cut(params, state,
              (state->phase == STARTED) & (cut.first <= state->t) & (state->t < cut.last));
  }
}

// Acts on the volumes that a traversal has found the rays in.
INLINE void after_locate(Words params, RayState* state) {
  mask shown = has(state->current_tag, SHOWN);
  mask arrived = shown & (state->phase == CROSSED);
  mask locating = is_locating(state);
  state->flags = shown & (state->phase == STARTED) ? state->flags | HIT_INSIDE : state->flags;
  state->flags = state->phase == STARTED ? state->flags | UNMOVED : state->flags;
  state->started_in = state->phase == STARTED ? state->current : state->started_in;
  state->found = arrived ? state->current : state->found;
  mask seeking = locating & (state->found == NONE);
  state->found_tag = arrived ? state->current_tag : seeking ? (ints)0 : state->found_tag;
  state->phase = seeking ? (ints)SEEKING : (ints)DONE;
  reals limit = INF;
  if (has_cut(params)) {
    reals cut = clip(params, state).first;
    limit = state->t < cut ? max_of(cut, state->from) : limit;
    state->flags = seeking ? state->flags & ~HIT_CAP : state->flags;
  }
  state->last_t = state->t;
  state->last_normal = state->normal;
  state->t = seeking ? limit : state->t;
}

// Whether a search settles all: from a hidden volume it has missed everything, or gone well on
// its way and into a shown volume with nothing flush there that matters.
INLINE mask is_plain(const RayState* state, bool identify) {
  int flags = SHOWN | LEAVING | FLUSH_HOLE | (identify ? FLUSH_DAUGHTER : 0);
  reals size = max_of(largest_coordinate(state->line.o) + fabs(state->t), state->size);
  mask hits = ((state->found_tag & flags) == SHOWN) &
              (state->t - state->from > touch(size) * (2 / GRAZING));
  return !has(state->current_tag, SHOWN) & (hits | (state->t == INF));
}

// Acts on the crossings that a traversal has found. Only some outputs need to identify the exact
// volume.
INLINE void after_seek(Words params, RayState* state, bool identify) {
  mask seeking = state->phase == SEEKING;
  if (!any_lane(seeking & !is_plain(state, identify))) {
    state->phase = DONE;
    return;
  }
  mask in_shown = has(state->current_tag, SHOWN);
  mask leaving = has(state->found_tag, LEAVING);
  mask crossed = seeking & ((state->found != NONE) | leaving);
  mask into_shown = has(state->found_tag, SHOWN);
  mask doubtful = !in_shown & (!into_shown | has(state->found_tag, FLUSH_HOLE));
  mask vague =
      broadcast_mask(identify) & !(in_shown & leaving) & has(state->found_tag, FLUSH_DAUGHTER);
  // A ray that starts on a surface does not hit it, but starts again just past it. One that was
  // located in the crack that rounding leaves between two volumes is located again past that.
  mask at_once = crossed & (state->t - state->from <= clearance(state));
  mask restarts = at_once & has(state->flags, UNMOVED);
  mask cracked = at_once & has(state->flags, SLIPPED);
  mask again = crossed & (doubtful | vague | restarts | cracked);
  mask at_cut = seeking & !crossed & (state->t < INF);
  mask keeps_here = in_shown & !restarts & (again | at_cut | (crossed & (leaving | !into_shown)));
  ints entered = state->found;
  ints entered_tag = state->found_tag;
  state->found = keeps_here ? state->current : again ? (ints)NONE : entered;
  state->found_tag = keeps_here ? state->current_tag : entered_tag;
  state->phase = DONE;
  state->flags &= ~(UNMOVED | SLIPPED);
  if (any_lane(again)) {
    locate_beyond(state, again, entered, entered_tag);
    state->t = cracked ? state->last_t : state->t;
    state->normal = select3(cracked, state->last_normal, state->normal);
    state->phase = restarts ? (ints)STARTED : state->phase;
    state->flags = restarts                        ? (ints)0
                   : again & into_shown & !cracked ? state->flags | SLIPPED
                                                   : state->flags;
  }
  if (any_lane(at_cut)) {
    cross_cap(params, state, at_cut & in_shown, state->t, clip(params, state).first_face, true);
    leave_cut(params, state, at_cut & !in_shown);
  }
}
