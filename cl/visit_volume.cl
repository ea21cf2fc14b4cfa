// What a traversal does at one volume. It asks the beams first, and the rays only where that is not
// enough.

enum { LOCATE, SEEK };

// Trying the beams on a solid costs as much as trying one tile, so it takes a few tiles to pay.
INLINE bool is_worth_asking(const BeamPacket* packet, uint beams) {
  return LANES > 1 && packet->tile == EVERY_TILE && popcount(beams) > 2;
}

// Those of the beams with a ray that may be in the solid or, if leaving, out of it, up to `last`.
// Wherever a ray is in a solid, its beam's axis is in that solid grown by the beam's radius.
NOINLINE uint may_reach(Words words, const TraversalLevel* level, const BeamPacket* packet,
                        uint beams, bool leaving, reals last) {
#if LANES == 1
  return beams;
#else
  CsgIntersector csg = intersector_for(words, level, packet->axis);
  mask asked = mask_from_bits(beams);
  reals radius = scale_add(last, packet->spread, packet->radius);
  csg.dilation = reduce_max(asked ? radius : (reals)0) + PADDING * ROUNDING * csg.size;
  if (!(csg.dilation * DILATION_SHARE < words[level->prototype + PROTO_SIZE])) return beams;
  reals limit = asked ? (last - csg.shift) + csg.dilation : (reals)-INF;
  return movemask(
      next_crossing_call(words, level->prototype, leaving, &csg, packet->near - csg.shift, limit)
          .t < INF);
#endif
}

NOINLINE void locate(Words words, Words params, TraversalLevel* level, TileBlock* block,
                     BeamPacket* packet) {
  const TraversalLevel* outer = level - 1;
  uint doubtful = level->beams & movemask(may_move_into(level, outer, packet->current));
  uint asked = doubtful & block->deferred;
  if (is_worth_asking(packet, asked)) {
    uint inside = asked & ~may_reach(words, level, packet, asked, true, packet->start);
    packet->current = mask_from_bits(inside) ? (ints)level->volume : packet->current;
    block->current = mask_from_bits(inside) ? (ints)level->volume : block->current;
    block->current_tag = mask_from_bits(inside) ? (ints)level->tag : block->current_tag;
    doubtful &= ~inside;
    asked &= ~inside;
    if (is_worth_asking(packet, asked)) {
      doubtful &= ~asked | may_reach(words, level, packet, asked, false, packet->start);
    }
  }
  uint tiles = tiles_of(packet, doubtful | (level->beams & movemask(packet->current == MIXED)));
  if (tiles & block->deferred) make_rays(params, block, tiles, false);
  uint within = 0;
  for (; tiles != 0; tiles &= tiles - 1) {
    RayState* state = &block->tiles[lowest_bit(tiles)];
    if (locate_in(words, level, outer, state)) note_volume(packet, lowest_bit(tiles), state);
    within |=
        beams_of(packet, lowest_bit(tiles), is_locating(state) & holds(level, state->current));
  }
  level->beams &= within | movemask(holds(level, packet->current));
}

// Offers these beams' rays their ways into the volume, or out of it.
NOINLINE void intersect_tiles(Words words, Words params, const TraversalLevel* level,
                              TileBlock* block, BeamPacket* packet, uint beams, bool leaving,
                              reals last) {
  uint asked = beams & movemask(last < INF);
  if (is_worth_asking(packet, asked) &&
      (leaving || integer_at(words, level->prototype + PROTO_NOT_BOX))) {
    beams &= ~asked | may_reach(words, level, packet, asked, leaving, last);
  }
  uint tiles = tiles_of(packet, beams);
  if (tiles & block->deferred) make_rays(params, block, tiles, true);
  for (; tiles != 0; tiles &= tiles - 1) {
    RayState* state = &block->tiles[lowest_bit(tiles)];
    if (intersect_volume(words, level, level - 1, state, leaving)) {
      reals limits = state->phase == SEEKING ? state->t : (reals)-INF;
      packet->far = with_greatest(packet, packet->far, lowest_bit(tiles), limits);
    }
  }
}

// Offers the way in. The way out can wait for the daughters, which mostly make it needless.
INLINE void enter_volume(Words words, Words params, TraversalLevel* level, TileBlock* block,
                         BeamPacket* packet, reals last) {
  const TraversalLevel* outer = level - 1;
  uint entering = movemask(packet->current == outer->volume);
  uint within = movemask(holds(level, packet->current));
  uint open = movemask(packet->current == level->volume);
  for (uint tiles = level->beams & movemask(packet->current == MIXED); tiles != 0;
       tiles &= tiles - 1) {
    const RayState* state = &block->tiles[lowest_bit(tiles)];
    mask seeking = state->phase == SEEKING;
    entering |= beams_of(packet, lowest_bit(tiles), seeking & (state->current == outer->volume));
    within |= beams_of(packet, lowest_bit(tiles), seeking & holds(level, state->current));
    open |= beams_of(packet, lowest_bit(tiles), seeking & (state->current == level->volume));
  }
  entering &= level->beams;
  if (entering != 0) {
    intersect_tiles(words, params, level, block, packet, entering, false,
                    min_of(last, packet->far));
  }
  level->beams &= within;
  level->open = level->beams & open;
  level->leaving = level->tag & CLIPS ? level->beams : level->open;
}

INLINE void leave_volume(Words words, Words params, const TraversalLevel* level, TileBlock* block,
                         BeamPacket* packet) {
  if (level->leaving != 0) {
    intersect_tiles(words, params, level, block, packet, level->leaving, true, packet->far);
  }
}
