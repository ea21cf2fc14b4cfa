// Takes a bundle of beams through the scene together.

// A tile's beam that meets more items than this is wider than they are, and its rays walk alone.
#define CROWD 32

INLINE uint meeting(const Bundle* bundle, Range range, const Place* place) {
  return (bits(range.in <= lesser(bundle->far, range.out)) & place->open) |
         (bits(range.in <= lesser(bundle->start, range.out)) & place->beams);
}

// Makes `inner` the place of an item in the place before it.
INLINE void step_into(Words words, Place* inner, int item) {
  *inner = inner[-1];
  inner->item = item;
  inner->part = integer_at(words, item + ITEM_PART);
  inner->local_from_world = after(frame_at(words, item), inner[-1].local_from_world);
  inner->base += integer_at(words, item + ITEM_IDENTITY_OFFSET);
  inner->leaving = 0;
}

INLINE Range beams_in_own_box(Words words, const Place* place, const Bundle* bundle) {
  int hull = integer_at(words, place->part + PART_HULL);
  Frame box_from_world = place->local_from_world;
  if (hull != NONE) box_from_world = after(frame_at(words, hull), box_from_world);
  Beam beam = beam_around(map_line(box_from_world, bundle->axis), bundle->radius, bundle->spread);
  return beam_in_box(&beam, words, hull == NONE ? place->part : hull + HULL_BOX, bundle->near);
}

// Makes the beams ready for the tree of a place, and gives the leader's descents there.
INLINE uint aim(Beam* beam, const Place* place, const Bundle* bundle, int leader) {
  Line axis = map_line(place->local_from_world, bundle->axis);
  *beam = beam_around(axis, bundle->radius, bundle->spread);
  return descents(axis.d, leader);
}

INLINE void take_volume(Words words, Place* place) {
  place->volume = place->base;
  place->end = place->base + integer_at(words, place->part + PART_SPAN);
  place->tag = integer_at(words, place->part + PART_TAG);
  place->density = words[place->part + PART_DENSITY];
}

// `open` are those of the beams with a ray that searches the space outside all volumes. Gives the
// beams that were given up as too wide.
APART uint walk(Words words, Words job, int task, Block* block, Bundle* bundle, uint beams,
                uint open) {
  int node = integer_at(job, JOB_TREE);
  if (node == NONE) return 0;
  Place places[PLACE_STACK];
  int stack[NODE_STACK];
  int waiting = 0;
  Frame same = {(real4)(1, 0, 0, 0), (real4)(0, 1, 0, 0), (real4)(0, 0, 1, 0)};
  Place world = {same, NONE, NONE, 0, NONE, INT_MAX, 0, 0, beams, open, 0, 0};
  Place* place = places;
  *place = world;
  int leader = lowest(beams);
  Beam beam = beam_around(bundle->axis, bundle->radius, bundle->spread);
  uint descending = descents(bundle->axis.d, leader);
  wholes items = 0;
  int most = LANES > 1 && bundle->tile == EVERY_TILE && task != WEIGH ? CROWD : INT_MAX;
  uint narrow = beams;
  for (;;) {
    Range range = beam_in_box(&beam, words, node, bundle->near);
    uint met = narrow & meeting(bundle, range, place);
    int link = integer_at(words, node + NODE_LINK);
    int axis = integer_at(words, node + NODE_AXIS);
    if (met != 0 && axis >= 0) {
      int nearer = (descending >> axis & 1) * NODE_WORDS;
      stack[waiting++] = link + NODE_WORDS - nearer;
      node = link + nearer;
      continue;
    }
    if (met != 0) {
      items = lanes_in(met) ? items + 1 : items;
      narrow &= bits(items <= most);
      Place* inner = place + 1;
      step_into(words, inner, link);
      if (integer_at(words, link + ITEM_TILTED)) {
        range = beams_in_own_box(words, inner, bundle);
        met &= meeting(bundle, range, place);
      }
      inner->beams = met;
      inner->open &= inner->beams;
      if (inner->beams != 0 && integer_at(words, inner->part + PART_TERM) != NONE) {
        take_volume(words, inner);
        if (task == SEEK) {
          arrive(words, job, inner, block, bundle, range.out);
        } else if (task == LOCATE) {
          locate(words, job, inner, block, bundle);
        } else {
          weigh(words, job, inner, block, bundle);
        }
      }
      node = integer_at(words, inner->part + PART_TREE);
      if (inner->beams != 0 && node != NONE) {
        inner->waiting = waiting;
        place = inner;
        descending = aim(&beam, place, bundle, leader);
        continue;
      }
      depart(words, job, inner, block, bundle);
    }
    if (waiting == place->waiting) {
      for (; place != places && waiting == place->waiting; place--) {
        depart(words, job, place, block, bundle);
      }
      if (waiting == 0) return beams & ~narrow;
      descending = aim(&beam, place, bundle, leader);
    }
    node = stack[--waiting];
  }
}

// Walks the beams, and then the rays of those that were too wide. No answer depends on the order
// in which volumes are tried, so the rays may start again with what they have found.
APART void sweep(Words words, Words job, int task, Block* block, Bundle* bundle, uint beams,
                 uint open) {
  uint tiles = walk(words, job, task, block, bundle, beams, open);
#if LANES > 1
  if (tiles == 0) return;
  wake(job, block, tiles, task == SEEK);
  for (; tiles != 0; tiles &= tiles - 1) {
    int tile = lowest(tiles);
    const Quest* q = &block->tiles[tile];
    Bundle rays;
    bundle_rays(job, &rays, q, tile, real_in(bundle->near, tile));
    uint going = bits(q->phase != DONE);
    walk(words, job, task, block, &rays, going, task == SEEK ? going & bits(q->here == NONE) : 0);
    if (task == LOCATE) note_volume(bundle, tile, q);
  }
#endif
}

// Takes the rays of these beams, which are asleep or have been surveyed, to their ends. The first
// task is LOCATE, which then alternates with SEEK, or WEIGH.
//
// Some drivers inline every call before they drop dead code, so each call of sweep() or of seek()
// is another copy for them to compile. That is why there is one here, and #if where `if` would do.
INLINE void finish(Words words, Words job, int task, Block* block, Bundle* bundle, uint beams,
                   bool identify) {
  uint open = task == WEIGH ? beams : 0;
  for (int pass = 0; pass < 2 * MAX_STEPS && beams != 0; pass++) {
    if (task != SEEK) bundle->far = NEVER;
    sweep(words, job, task, block, bundle, beams, open);
    if (task == WEIGH) return;
    uint tiles = tiles_of(bundle, beams & ~block->asleep);
    beams = task == LOCATE ? beams & block->asleep : 0;
    open = beams & bits(bundle->here == NONE);
    for (; tiles != 0; tiles &= tiles - 1) {
      Quest* q = &block->tiles[lowest(tiles)];
      if (task == LOCATE) {
        located(job, q);
        beams |= beams_of(bundle, lowest(tiles), q->phase == SEEKING);
        open |= beams_of(bundle, lowest(tiles), (q->phase == SEEKING) & (q->here == NONE));
      } else {
        sought(job, q, identify);
        beams |= survey(bundle, lowest(tiles), q);
      }
    }
    task = task == LOCATE ? SEEK : LOCATE;
  }
}
