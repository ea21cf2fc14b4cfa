// Rays on their way to a hit. This follows kerf.engine.cpu.Quest, which tells how it works.

enum { STARTED, CROSSED, SEEKING, DONE };

// Among the marks while a ray seeks: from where it started, or from just past its way into a shown
// volume, where it was then found in a hidden one.
enum { UNMOVED = 4, SLIPPED = 8 };

// A tile: one ray in each lane.
typedef struct {
  Line line;
  wholes phase;
  // Where each ray is located and its search starts, and the volume that it is in there.
  reals from;
  wholes here, here_tag;
  // The best crossing so far, or the limit of the search. Between searches, the last crossing.
  reals t;
  wholes found, found_tag;
  Vector normal;
  // The size of the coordinates that the crossing was computed from.
  reals size;
  // The last crossing, kept during a search.
  reals last_t;
  Vector last_normal;
  // HIT_INSIDE and HIT_CAP.
  wholes marks;
} Quest;

INLINE mask has(wholes tag, int flags) { return (tag & flags) != 0; }

INLINE mask is_locating(const Quest* q) { return q->phase < SEEKING; }

INLINE bool has_cut(Words job) { return integer_at(job, JOB_CUT_END) > JOB_CUT; }

// Where each ray is in the cut. Both ends are NEVER if it never is.
APART Span cut_span(Words job, const Quest* q) {
  Frame still = {(real4)0, (real4)0, (real4)0};
  Probe probe = {q->line, (reals)0, 0, 0, &still, 0};
  Span span = within_slabs(job, JOB_CUT, integer_at(job, JOB_CUT_END), &probe, 0);
  mask meets = span.first < span.last;
  span.first = meets ? span.first : (reals)NEVER;
  span.last = meets ? span.last : (reals)NEVER;
  return span;
}

// How far each ray must go past its crossing to clear all surfaces that touch that one.
INLINE reals clearance(const Quest* q) {
  reals size = greater(largest_coordinate(q->line.o) + fabs(q->t), q->size);
  return touch(size) / greater(fabs(inner(q->normal, q->line.d)), (reals)GRAZING);
}

// Sends these lanes to be located just past their crossing, within the volume given.
INLINE void locate_beyond(Quest* q, mask m, wholes volume, wholes tag) {
  q->from = m ? q->t + clearance(q) : q->from;
  q->here = m ? volume : q->here;
  q->here_tag = m ? tag : q->here_tag;
  q->phase = m ? (wholes)CROSSED : q->phase;
}

// Makes a cap at one end of the cut the crossing of these lanes. Its normal points into the cut.
APART void cross_cap(Words job, Quest* q, mask m, reals t, wholes face, bool near_end) {
  Crossing cap = {t, face};
  q->normal = choose(m, normal_at(job, q->line, cap, near_end, m), q->normal);
  q->t = m ? t : q->t;
  q->size = m ? (reals)0 : q->size;
  q->marks = m ? q->marks | HIT_CAP : q->marks;
}

// Takes these lanes to the far side of the cut, where a shown volume makes a cap.
APART void leave_cut(Words job, Quest* q, mask m) {
  Span cut = cut_span(job, q);
  cross_cap(job, q, m, cut.last, cut.last_face, false);
  locate_beyond(q, m, (wholes)NONE, (wholes)0);
  q->phase = m & (cut.last == NEVER) ? (wholes)DONE : q->phase;
}

INLINE void begin(Quest* q, Line line, reals tmin) {
  q->line = line;
  q->phase = STARTED;
  q->from = tmin;
  q->t = tmin;
  q->here = NONE;
  q->here_tag = 0;
  q->found = NONE;
  q->found_tag = 0;
  q->normal = line.d;
  q->size = 0;
  q->marks = 0;
}

// Takes the rays that begin in the cut to its far side.
INLINE void skip_cut(Words job, Quest* q) {
  if (has_cut(job)) {
    Span cut = cut_span(job, q);
    leave_cut(job, q, (cut.first <= q->t) & (q->t < cut.last));
  }
}

// Acts on the volumes that a walk has found the rays in.
INLINE void located(Words job, Quest* q) {
  mask shown = has(q->here_tag, SHOWN);
  mask arrived = shown & (q->phase == CROSSED);
  mask locating = is_locating(q);
  q->marks = shown & (q->phase == STARTED) ? q->marks | HIT_INSIDE : q->marks;
  q->marks = q->phase == STARTED ? q->marks | UNMOVED : q->marks;
  q->found = arrived ? q->here : q->found;
  mask seeking = locating & (q->found == NONE);
  q->found_tag = arrived ? q->here_tag : seeking ? (wholes)0 : q->found_tag;
  q->phase = seeking ? (wholes)SEEKING : (wholes)DONE;
  reals limit = NEVER;
  if (has_cut(job)) {
    reals cut = cut_span(job, q).first;
    limit = q->t < cut ? greater(cut, q->from) : limit;
    q->marks = seeking ? q->marks & ~HIT_CAP : q->marks;
  }
  q->last_t = q->t;
  q->last_normal = q->normal;
  q->t = seeking ? limit : q->t;
}

// Acts on the crossings that a walk has found. Only some jobs need to identify the exact volume.
INLINE void sought(Words job, Quest* q, bool identify) {
  mask seeking = q->phase == SEEKING;
  mask in_shown = has(q->here_tag, SHOWN);
  mask leaving = has(q->found_tag, LEAVING);
  mask crossed = seeking & ((q->found != NONE) | leaving);
  mask into_shown = has(q->found_tag, SHOWN);
  mask doubtful = !in_shown & (!into_shown | has(q->found_tag, FLUSH_HOLE));
  mask vague = everywhere(identify) & !(in_shown & leaving) & has(q->found_tag, FLUSH_DAUGHTER);
  // A ray that starts on a surface does not hit it, but starts again just past it. One that was
  // located in the crack that rounding leaves between two volumes is located again past that.
  mask at_once = crossed & (q->t - q->from <= clearance(q));
  mask restarts = at_once & has(q->marks, UNMOVED);
  mask cracked = at_once & has(q->marks, SLIPPED);
  mask again = crossed & (doubtful | vague | restarts | cracked);
  mask at_cut = seeking & !crossed & (q->t < NEVER);
  mask keeps_here = in_shown & !restarts & (again | at_cut | (crossed & (leaving | !into_shown)));
  wholes entered = q->found;
  wholes entered_tag = q->found_tag;
  q->found = keeps_here ? q->here : again ? (wholes)NONE : entered;
  q->found_tag = keeps_here ? q->here_tag : entered_tag;
  q->phase = DONE;
  q->marks &= ~(UNMOVED | SLIPPED);
  if (some(again)) {
    locate_beyond(q, again, entered, entered_tag);
    q->t = cracked ? q->last_t : q->t;
    q->normal = choose(cracked, q->last_normal, q->normal);
    q->phase = restarts ? (wholes)STARTED : q->phase;
    q->marks = restarts ? (wholes)0 : again & into_shown & !cracked ? q->marks | SLIPPED : q->marks;
  }
  if (some(at_cut)) {
    cross_cap(job, q, at_cut & in_shown, q->t, cut_span(job, q).first_face, true);
    leave_cut(job, q, at_cut & !in_shown);
  }
}
