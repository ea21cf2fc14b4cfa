// The kernel. A work-item makes one block's rays, traces them, and writes what `params` asks for.

// Gives the beams that have rays to trace.
INLINE uint begin_pixels(Words params, TileBlock* block, BeamPacket* packet) {
  packet_of_tiles(params, packet, block->position);
  block->deferred = ALL_BEAMS;
  block->current = NONE;
  block->current_tag = 0;
  if (!has_cut(params) && integer_at(params, PARAM_OUTPUT) != OUTPUT_MASS) return ALL_BEAMS;
  make_rays(params, block, ALL_BEAMS, false);
  uint beams = 0;
  for (int tile = 0; tile < LANES; tile++) {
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

// `in` is the palette, or the table of rays. A launch covers the blocks from `first` on.
kernel void trace(Words words, Words params, global const void* in, global void* out, int2 first) {
  int2 position = first + (int2)(get_global_id(0), get_global_id(1));
  int output = integer_at(params, PARAM_OUTPUT);
  if (position.x * LANES >= integer_at(params, PARAM_WIDTH) ||
      position.y * LANES >= integer_at(params, PARAM_HEIGHT))
    return;
  // Make the beams, and trace.
  TileBlock block;
  BeamPacket packet;
  block.position = position;
  uint beams = output == OUTPUT_TABLE ? begin_table(params, &block, &packet, in)
                                      : begin_pixels(params, &block, &packet);
  int pass = output == OUTPUT_MASS ? MASS : LOCATE;
  trace_rays(words, params, pass, &block, &packet, beams, output != OUTPUT_NORMALS);
  if (output == OUTPUT_TABLE) {
    write_hits(params, out, &block.tiles[0], packet.axis, position * LANES, LANES);
    return;
  }
  // Write the output. A tile that is still deferred has missed everything.
  if (output == OUTPUT_HITS) make_rays(params, &block, ALL_BEAMS, false);
  for (int tile = 0; tile < LANES; tile++) {
    const RayState* state = &block.tiles[tile];
    int2 corner = corner_of(position, tile);
    int values[LANES];
    if (output == OUTPUT_HITS) {
      write_hits(params, out, state, tile_rays(params, corner), corner, TILE_WIDTH);
      continue;
    }
    if (output == OUTPUT_MASS) {
      for (int lane = 0; lane < LANES; lane++)
        values[lane] = as_int((float)real_in(state->mass, lane));
    } else if (block.deferred >> tile & 1) {
      store_colours(background(params), values);
    } else {
      store_colours(colours_of(params, in, state, output == OUTPUT_LIT), values);
    }
    write_pixels(params, out, values, corner);
  }
}
