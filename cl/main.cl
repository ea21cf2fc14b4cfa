// The kernel. A work-item makes one block's rays, traces them, and writes what `params` asks for.

// Those of a block's tiles that lie in the wanted cells of a G-buffer.
INLINE uint wanted_tiles(Words params, global const uchar* in, int2 position) {
  int2 size = (int2)(integer_at(params, PARAM_WIDTH), integer_at(params, PARAM_HEIGHT));
  global const uchar* cells = in + integer_at(params, PARAM_CELLS);
  uint tiles = 0;
  for (int tile = 0; tile < LANES; tile++) {
    int2 corner = corner_of(position, tile);
    if (corner.x >= size.x || corner.y >= size.y) continue;
    tiles |= (uint)(cells[corner.y / CELL * ((size.x + CELL - 1) / CELL) + corner.x / CELL] != 0)
             << tile;
  }
  return tiles;
}

// Starts a tile's rays each at its pixel's own t.
NOINLINE void start_at(Words params, global const float* starts, RayState* state, int2 corner) {
  int2 size = (int2)(integer_at(params, PARAM_WIDTH), integer_at(params, PARAM_HEIGHT));
  EachReal t;
  for (int lane = 0; lane < LANES; lane++) {
    int2 pixel = corner + (int2)(lane % TILE_WIDTH, lane / TILE_WIDTH);
    t.lane[lane] = pixel.x < size.x && pixel.y < size.y ? starts[pixel.y * size.x + pixel.x] : INF;
  }
  state->phase = t.all < INF ? state->phase : (ints)DONE;
  state->from = state->t = t.all < INF ? t.all : (reals)0;
}

// Gives the beams of these tiles that have rays to trace.
INLINE uint begin_pixels(Words params, TileBlock* block, BeamPacket* packet, global const uchar* in,
                         uint tiles) {
  packet_of_tiles(params, packet, block->position);
  block->deferred = ALL_BEAMS;
  block->current = NONE;
  block->current_tag = 0;
  int starts =
      integer_at(params, PARAM_OUTPUT) == OUTPUT_PLANES ? integer_at(params, PARAM_STARTS) : NONE;
  if (!has_cut(params) && starts == NONE) return tiles;
  make_rays(params, block, tiles, false);
  uint beams = 0;
  for (; tiles != 0; tiles &= tiles - 1) {
    int tile = lowest_bit(tiles);
    if (starts != NONE) {
      start_at(params, (global const float*)(in + starts), &block->tiles[tile],
               corner_of(block->position, tile));
    }
    skip_cut(params, &block->tiles[tile]);
    beams |= gather_active(packet, tile, &block->tiles[tile]);
  }
  return beams;
}

// A block of a table is one tile. Lanes past the table's end repeat its last ray.
NOINLINE uint begin_table(Words params, TileBlock* block, BeamPacket* packet, Words table) {
  EachReal n[RAY_WORDS];
  for (int lane = 0; lane < LANES; lane++) {
    int ray = min(block->position.x * LANES + lane, integer_at(params, PARAM_WIDTH) - 1);
    for (int i = 0; i < RAY_WORDS; i++) n[i].lane[lane] = table[ray * RAY_WORDS + i];
  }
  Line line = {{n[0].all, n[1].all, n[2].all}, {n[3].all, n[4].all, n[5].all}};
  RayState* state = &block->tiles[0];
  block->deferred = 0;
  begin(state, as_traced(line), n[6].all);
  skip_cut(params, state);
  packet_of_rays(params, packet, state, 0, 0);
  return gather_active(packet, 0, state);
}

// Writes the lanes' records, for a tile that is `across` lanes wide. Adding zero drops a zero's
// sign.
NOINLINE void write_hits(Words params, global real* out, const RayState* state, Line ray,
                         int2 corner, int across) {
  EachReal n[HIT_IDENTITY] = {{ray.o.x},
                              {ray.o.y},
                              {ray.o.z},
                              {ray.d.x},
                              {ray.d.y},
                              {ray.d.z},
                              {state->t},
                              {state->normal.x + 0},
                              {state->normal.y + 0},
                              {state->normal.z + 0}};
  int width = integer_at(params, PARAM_WIDTH);
  for (int lane = 0; lane < LANES; lane++) {
    int2 pixel = corner + (int2)(lane % across, lane / across);
    if (pixel.x >= width || pixel.y >= integer_at(params, PARAM_HEIGHT)) continue;
    global real* record = out + (size_t)(pixel.y * width + pixel.x) * HIT_WORDS;
    for (int i = 0; i < HIT_IDENTITY; i++) record[i] = n[i].lane[lane];
    *(global int*)(record + HIT_IDENTITY) = int_in(state->found, lane);
    *(global int*)(record + HIT_VOLUME) = int_in(state->found_tag, lane) >> TAG_BITS;
    *(global int*)(record + HIT_FLAGS) = int_in(state->flags, lane) & (HIT_INSIDE | HIT_CAP);
  }
}

// Writes 32 bits for each of a tile's pixels.
INLINE void write_pixels(Words params, global int* out, const int* values, int2 corner) {
  int width = integer_at(params, PARAM_WIDTH);
  int2 room = (int2)(width, integer_at(params, PARAM_HEIGHT)) - corner;
  out += corner.y * width + corner.x;
  if (LANES > 1 && room.x >= TILE_WIDTH && room.y >= TILE_HEIGHT) {
    for (int row = 0; row < TILE_HEIGHT; row++) vstore4(vload4(row, values), 0, out + row * width);
    return;
  }
#pragma nounroll
  for (int lane = 0; lane < LANES; lane++) {
    int2 pixel = (int2)(lane % TILE_WIDTH, lane / TILE_WIDTH);
    if (pixel.x < room.x && pixel.y < room.y) out[pixel.y * width + pixel.x] = values[lane];
  }
}

NOINLINE void write_plane(Words params, global int* out, int plane, ints values, int2 corner) {
  int each[LANES];
  store_colours(values, each);
  write_pixels(params,
               out + plane * integer_at(params, PARAM_WIDTH) * integer_at(params, PARAM_HEIGHT),
               each, corner);
}

// All of a G-buffer's planes but its colours.
NOINLINE void write_planes(Words params, global int* out, const RayState* state, int2 corner) {
  Transform picture_from_world = transform_at(params, PARAM_PICTURE);
  reals facing =
      dot3(state->normal, state->line.d) > 0 ? (reals)-NORMAL_SCALE : (reals)NORMAL_SCALE;
  Vector normal = scaled(transform_direction(picture_from_world, state->normal), facing);
  reals depth = state->t * dot3(broadcast3(picture_from_world.z.xyz), state->line.d);
  write_plane(params, out, PLANE_IDENTITY, state->found, corner);
  write_plane(params, out, PLANE_DEPTH, float_bits(state->found == NONE ? (reals)INF : depth),
              corner);
  write_plane(params, out, PLANE_NORMAL,
              ten_bits(normal.x) | ten_bits(normal.y) << 10 | ten_bits(normal.z) << 20, corner);
  if (integer_at(params, PARAM_PLANES) > PLANE_T) {
    write_plane(params, out, PLANE_T, float_bits(state->t), corner);
    write_plane(params, out, PLANE_VOLUME, state->found_tag >> TAG_BITS, corner);
    write_plane(params, out, PLANE_START,
                has(state->flags, HIT_INSIDE) ? state->started_in : (ints)NONE, corner);
  }
}

// `in` is the palette and what follows it, or the table of rays. A launch covers the blocks from
// `first` on.
kernel void trace(Words words, Words params, global const void* in, global void* out, int2 first) {
  int2 position = first + (int2)(get_global_id(0), get_global_id(1));
  int output = integer_at(params, PARAM_OUTPUT);
  if (position.x * LANES >= integer_at(params, PARAM_WIDTH) ||
      position.y * LANES >= integer_at(params, PARAM_HEIGHT))
    return;
  uint tiles = output == OUTPUT_PLANES ? wanted_tiles(params, in, position) : ALL_BEAMS;
  if (tiles == 0) return;
  // Make the beams, and trace.
  TileBlock block;
  BeamPacket packet;
  block.position = position;
  uint beams = output == OUTPUT_TABLE ? begin_table(params, &block, &packet, in)
                                      : begin_pixels(params, &block, &packet, in, tiles);
  bool lit = integer_at(params, PARAM_LIT);
  trace_rays(words, params, &block, &packet, beams, lit || output != OUTPUT_COLOURS);
  if (output == OUTPUT_TABLE) {
    write_hits(params, out, &block.tiles[0], packet.axis, position * LANES, LANES);
    return;
  }
  // Write the output. A tile that is still deferred has missed everything.
  if (output != OUTPUT_COLOURS) make_rays(params, &block, tiles, false);
  for (; tiles != 0; tiles &= tiles - 1) {
    int tile = lowest_bit(tiles);
    const RayState* state = &block.tiles[tile];
    int2 corner = corner_of(position, tile);
    int values[LANES];
    if (output == OUTPUT_HITS) {
      write_hits(params, out, state, tile_rays(params, corner), corner, TILE_WIDTH);
      continue;
    }
    if (output == OUTPUT_PLANES) write_planes(params, out, state, corner);
    if (block.deferred >> tile & 1) {
      store_colours(background(params), values);
    } else {
      store_colours(colours_of(params, in, state, lit), values);
    }
    write_pixels(params, out, values, corner);
  }
}
