// What a walk does at one volume. It asks the beams first, and the rays only where that is not
// enough.

enum { LOCATE, SEEK, WEIGH };

// Trying the beams on a solid costs as much as trying one tile, so it takes a few tiles to pay.
INLINE bool is_worth_asking(const Bundle* bundle, uint beams) {
  return LANES > 1 && bundle->tile == EVERY_TILE && popcount(beams) > 2;
}

// Those of the beams with a ray that may be in the solid or, if leaving, out of it, up to `last`.
// Wherever a ray is in a solid, its beam's axis is in that solid grown by the beam's radius.
APART uint may_reach(Words words, const Place* place, const Bundle* bundle, uint beams,
                     bool leaving, reals last) {
#if LANES == 1
  return beams;
#else
  Probe probe = probe_for(words, place, bundle->axis);
  mask asked = lanes_in(beams);
  reals radius = scale_add(last, bundle->spread, bundle->radius);
  probe.swell = greatest(asked ? radius : (reals)0) + PADDING * ROUNDING * probe.size;
  if (!(probe.swell * SWELL_SHARE < words[place->part + PART_SIZE])) return beams;
  reals limit = asked ? (last - probe.shift) + probe.swell : (reals)-NEVER;
  return bits(seek_apart(words, place->part, leaving, &probe, bundle->near - probe.shift, limit).t <
              NEVER);
#endif
}

APART void locate(Words words, Words job, Place* place, Block* block, Bundle* bundle) {
  const Place* outer = place - 1;
  uint doubtful = place->beams & bits(may_move_into(place, outer, bundle->here));
  uint asked = doubtful & block->asleep;
  if (is_worth_asking(bundle, asked)) {
    uint inside = asked & ~may_reach(words, place, bundle, asked, true, bundle->start);
    bundle->here = lanes_in(inside) ? (wholes)place->volume : bundle->here;
    block->here = lanes_in(inside) ? (wholes)place->volume : block->here;
    block->here_tag = lanes_in(inside) ? (wholes)place->tag : block->here_tag;
    doubtful &= ~inside;
    asked &= ~inside;
    if (is_worth_asking(bundle, asked)) {
      doubtful &= ~asked | may_reach(words, place, bundle, asked, false, bundle->start);
    }
  }
  uint tiles = tiles_of(bundle, doubtful | (place->beams & bits(bundle->here == MIXED)));
  if (tiles & block->asleep) wake(job, block, tiles, false);
  uint within = 0;
  for (; tiles != 0; tiles &= tiles - 1) {
    Quest* q = &block->tiles[lowest(tiles)];
    if (locate_in(words, place, outer, q)) note_volume(bundle, lowest(tiles), q);
    within |= beams_of(bundle, lowest(tiles), is_locating(q) & holds(place, q->here));
  }
  place->beams &= within | bits(holds(place, bundle->here));
}

// Offers these beams' rays their ways into the volume, or out of it.
APART void cross_surface(Words words, Words job, const Place* place, Block* block, Bundle* bundle,
                         uint beams, bool leaving, reals last) {
  uint asked = beams & bits(last < NEVER);
  if (is_worth_asking(bundle, asked) && (leaving || integer_at(words, place->part + PART_SHAPED))) {
    beams &= ~asked | may_reach(words, place, bundle, asked, leaving, last);
  }
  uint tiles = tiles_of(bundle, beams);
  if (tiles & block->asleep) wake(job, block, tiles, true);
  for (; tiles != 0; tiles &= tiles - 1) {
    Quest* q = &block->tiles[lowest(tiles)];
    if (cross_volume(words, place, place - 1, q, leaving)) {
      reals limits = q->phase == SEEKING ? q->t : (reals)-NEVER;
      bundle->far = with_greatest(bundle, bundle->far, lowest(tiles), limits);
    }
  }
}

// Offers the way in. The way out can wait for the daughters, which mostly make it needless.
INLINE void arrive(Words words, Words job, Place* place, Block* block, Bundle* bundle, reals last) {
  const Place* outer = place - 1;
  uint entering = bits(bundle->here == outer->volume);
  uint within = bits(holds(place, bundle->here));
  uint open = bits(bundle->here == place->volume);
  for (uint tiles = place->beams & bits(bundle->here == MIXED); tiles != 0; tiles &= tiles - 1) {
    const Quest* q = &block->tiles[lowest(tiles)];
    mask seeking = q->phase == SEEKING;
    entering |= beams_of(bundle, lowest(tiles), seeking & (q->here == outer->volume));
    within |= beams_of(bundle, lowest(tiles), seeking & holds(place, q->here));
    open |= beams_of(bundle, lowest(tiles), seeking & (q->here == place->volume));
  }
  entering &= place->beams;
  if (entering != 0) {
    cross_surface(words, job, place, block, bundle, entering, false, lesser(last, bundle->far));
  }
  place->beams &= within;
  place->open = place->beams & open;
  place->leaving = place->tag & CLIPS ? place->beams : place->open;
}

INLINE void depart(Words words, Words job, const Place* place, Block* block, Bundle* bundle) {
  if (place->leaving != 0) {
    cross_surface(words, job, place, block, bundle, place->leaving, true, bundle->far);
  }
}

APART void weigh(Words words, Words job, Place* place, Block* block, const Bundle* bundle) {
  uint tiles = tiles_of(bundle, place->beams);
  place->beams = 0;
  for (; tiles != 0; tiles &= tiles - 1) {
    mask met = weigh_in(words, job, place, place - 1, &block->tiles[lowest(tiles)]);
    place->beams |= beams_of(bundle, lowest(tiles), met);
  }
  place->open = place->beams;
}
