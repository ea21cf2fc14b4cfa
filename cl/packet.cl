// The rays of one work-item, and the beams that stand for them.
//
// A block is LANES pixels square, which is as many tiles as there are lanes. Boxes are tested with
// one tile's beam in each lane, so that one test serves the whole block. Rays that are far apart,
// such as a table's, are each a beam of their own.

// Tiles lie TILE_HEIGHT across and TILE_WIDTH down. Sets of tiles and sets of beams are both bits.
#define TILE_WIDTH (LANES == 1 ? 1 : 4)
#define TILE_HEIGHT (LANES / TILE_WIDTH)
#define ALL_BEAMS ((1u << LANES) - 1)

enum { EVERY_TILE = -1, MIXED = NONE - 1 };

// A beam in each lane, and what is known of those of its rays that are not done.
typedef struct {
  // The tile whose rays the beams are, or EVERY_TILE.
  int tile;
  Line axis;
  reals radius;
  real spread;
  // The first t that matters, the last at which a ray is located, and the greatest limit of a
  // search.
  reals near, start, far;
  // The volume that the rays are in, or MIXED.
  ints current;
} BeamPacket;

typedef struct {
  RayState tiles[LANES];
  int2 position;
  // A tile's rays are made only when its beam cannot answer for them. Until then it is deferred,
  // and these hold its volume and that one's tag.
  uint deferred;
  ints current, current_tag;
} TileBlock;

INLINE Vector rounded(Vector v) {
  return vector(round_to_float(v.x), round_to_float(v.y), round_to_float(v.z));
}

// The rays at these offsets, in pixels, from the middle of the grid.
INLINE Line grid_rays(Words params, reals rows, reals columns) {
  bool parallel = integer_at(params, PARAM_PARALLEL);
  Line line = {broadcast3(vector_at(params, PARAM_EYE)),
               broadcast3(vector_at(params, PARAM_AHEAD))};
  Vector moved =
      madd3(parallel ? line.o : line.d, broadcast3(vector_at(params, PARAM_COLUMN_STEP)), columns);
  moved = madd3(moved, broadcast3(vector_at(params, PARAM_ROW_STEP)), rows);
  if (parallel) {
    line.o = moved;
  } else {
    line.d = unit(moved);
  }
  return line;
}

// The top left pixel of a block's tile, within the window.
INLINE int2 corner_of(int2 block, int tile) {
  return block * LANES + (int2)(tile % TILE_HEIGHT * TILE_WIDTH, tile / TILE_HEIGHT * TILE_HEIGHT);
}

// A tile's rays as an isect file holds them.
INLINE Line tile_rays(Words params, int2 corner) {
  reals rows = to_reals(lane_numbers() / TILE_WIDTH) + (corner.y + params[PARAM_TOP]);
  reals columns = to_reals(lane_numbers() % TILE_WIDTH) + (corner.x + params[PARAM_LEFT]);
  Line line = grid_rays(params, rows, columns);
  Line result = {rounded(line.o), rounded(line.d)};
  return result;
}

// A float's direction is unit to a float's precision, which in double is not enough.
INLINE Line as_traced(Line line) {
  if (DOUBLE) line.d = unit(line.d);
  return line;
}

// Makes the rays of those of these tiles that are deferred.
NOINLINE void make_rays(Words params, TileBlock* block, uint tiles, bool seeking) {
  for (tiles &= block->deferred; tiles != 0; tiles &= tiles - 1) {
    int tile = lowest_bit(tiles);
    RayState* state = &block->tiles[tile];
    begin(state, as_traced(tile_rays(params, corner_of(block->position, tile))),
          (reals)params[PARAM_TMIN]);
    state->current = int_in(block->current, tile);
    state->current_tag = int_in(block->current_tag, tile);
    if (seeking) after_locate(params, state);
    block->deferred &= ~(1u << tile);
  }
}

INLINE void widen(Words params, BeamPacket* packet, real half_width) {
  bool parallel = integer_at(params, PARAM_PARALLEL);
  real padding = PADDING * (packet->tile == EVERY_TILE ? FLOAT_ROUNDING : ROUNDING);
  reals size = largest_coordinate(packet->axis.o) + params[PARAM_REACH];
  packet->radius = scale_add(size, padding, (reals)(FLOOR + (parallel ? half_width : 0)));
  packet->spread = padding + (parallel ? 0 : half_width);
}

INLINE void packet_of_tiles(Words params, BeamPacket* packet, int2 position) {
  int2 corner = corner_of(position, 0);
  real2 middle = (real2)(TILE_WIDTH - 1, TILE_HEIGHT - 1) / 2;
  reals rows = to_reals(lane_numbers() / TILE_HEIGHT * TILE_HEIGHT) +
               (corner.y + params[PARAM_TOP] + middle.y);
  reals columns = to_reals(lane_numbers() % TILE_HEIGHT * TILE_WIDTH) +
                  (corner.x + params[PARAM_LEFT] + middle.x);
  packet->tile = EVERY_TILE;
  packet->axis = grid_rays(params, rows, columns);
  widen(params, packet, sqrt(middle.x * middle.x + middle.y * middle.y) * params[PARAM_PIXEL_SIDE]);
  packet->near = packet->start = params[PARAM_TMIN];
  packet->current = NONE;
}

INLINE void packet_of_rays(Words params, BeamPacket* packet, const RayState* state, int tile,
                           real near) {
  packet->tile = tile;
  packet->axis = state->line;
  widen(params, packet, 0);
  packet->near = near;
  packet->start = state->from;
  packet->far = state->t;
  packet->current = state->current;
}

INLINE uint tiles_of(const BeamPacket* packet, uint beams) {
  return packet->tile == EVERY_TILE ? beams : (uint)(beams != 0) << packet->tile;
}

INLINE uint beams_of(const BeamPacket* packet, int tile, mask rays) {
  return packet->tile == EVERY_TILE ? (uint)any_lane(rays) << tile : movemask(rays);
}

// The beams' values, with those of one tile replaced by the greatest of their rays'.
INLINE reals with_greatest(const BeamPacket* packet, reals beams, int tile, reals rays) {
  if (packet->tile != EVERY_TILE) return rays;
  return lane_numbers() == tile ? (reals)reduce_max(rays) : beams;
}

// Notes the volume of those of a tile's rays that are being located.
INLINE void note_volume(BeamPacket* packet, int tile, const RayState* state) {
  if (packet->tile != EVERY_TILE) {
    packet->current = state->current;
    return;
  }
  lane_int first = int_in(state->current, lowest_bit(movemask(is_locating(state))));
  lane_int shared = any_lane(is_locating(state) & (state->current != first)) ? MIXED : first;
  packet->current = lane_numbers() == tile ? (ints)shared : packet->current;
}

// Notes where a tile's rays are to be located, and gives the beams that have any.
INLINE uint gather_active(BeamPacket* packet, int tile, const RayState* state) {
  mask locating = is_locating(state);
  if (!any_lane(locating)) return 0;
  packet->near = -with_greatest(packet, -packet->near, tile, locating ? -state->t : (reals)-INF);
  packet->start = with_greatest(packet, packet->start, tile, locating ? state->from : (reals)-INF);
  note_volume(packet, tile, state);
  return beams_of(packet, tile, locating);
}
