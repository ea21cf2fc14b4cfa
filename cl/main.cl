// The kernel. A work-item makes one block's rays, traces them, and writes what the job asks for.

// Gives the beams that have rays to trace.
INLINE uint begin_pixels(Words job, Block* block, Bundle* bundle) {
  bundle_tiles(job, bundle, block->place);
  block->asleep = ALL_BEAMS;
  block->here = NONE;
  block->here_tag = 0;
  if (!has_cut(job) && integer_at(job, JOB_OUTPUT) != OUTPUT_MASS) return ALL_BEAMS;
  wake(job, block, ALL_BEAMS, false);
  uint beams = 0;
  for (int tile = 0; tile < LANES; tile++) {
    skip_cut(job, &block->tiles[tile]);
    beams |= survey(bundle, tile, &block->tiles[tile]);
  }
  return beams;
}

// A block of a table is one tile. Lanes past the table's end repeat its last ray.
APART uint begin_table(Words job, Block* block, Bundle* bundle, Words table) {
  EachReal n[RAY_WORDS];
  for (int lane = 0; lane < LANES; lane++) {
    int ray = min(block->place.x * LANES + lane, integer_at(job, JOB_WIDTH) - 1);
    for (int i = 0; i < RAY_WORDS; i++) n[i].lane[lane] = table[ray * RAY_WORDS + i];
  }
  Line line = {{n[0].all, n[1].all, n[2].all}, {n[3].all, n[4].all, n[5].all}};
  Quest* q = &block->tiles[0];
  block->asleep = 0;
  begin(q, as_traced(line), n[6].all);
  skip_cut(job, q);
  bundle_rays(job, bundle, q, 0, 0);
  return survey(bundle, 0, q);
}

// Writes the lanes' records, for a tile that is `across` lanes wide. Adding zero drops a zero's
// sign.
APART void write_hits(Words job, global real* out, const Quest* q, Line ray, int2 corner,
                      int across) {
  EachReal n[HIT_IDENTITY] = {{ray.o.x},         {ray.o.y},        {ray.o.z}, {ray.d.x},
                              {ray.d.y},         {ray.d.z},        {q->t},    {q->normal.x + 0},
                              {q->normal.y + 0}, {q->normal.z + 0}};
  int width = integer_at(job, JOB_WIDTH);
  for (int lane = 0; lane < LANES; lane++) {
    int2 pixel = corner + (int2)(lane % across, lane / across);
    if (pixel.x >= width || pixel.y >= integer_at(job, JOB_HEIGHT)) continue;
    global real* record = out + (size_t)(pixel.y * width + pixel.x) * HIT_WORDS;
    for (int i = 0; i < HIT_IDENTITY; i++) record[i] = n[i].lane[lane];
    *(global int*)(record + HIT_IDENTITY) = whole_in(q->found, lane);
    *(global int*)(record + HIT_VOLUME) = whole_in(q->found_tag, lane) >> TAG_BITS;
    *(global int*)(record + HIT_MARKS) = whole_in(q->marks, lane) & (HIT_INSIDE | HIT_CAP);
  }
}

// Writes 32 bits for each of a tile's pixels.
INLINE void write_pixels(Words job, global int* out, const int* values, int2 corner) {
  int width = integer_at(job, JOB_WIDTH);
  int2 room = (int2)(width, integer_at(job, JOB_HEIGHT)) - corner;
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
kernel void trace(Words words, Words job, global const void* in, global void* out, int2 first) {
  int2 place = first + (int2)(get_global_id(0), get_global_id(1));
  int output = integer_at(job, JOB_OUTPUT);
  if (place.x * LANES >= integer_at(job, JOB_WIDTH) ||
      place.y * LANES >= integer_at(job, JOB_HEIGHT))
    return;
  Block block;
  Bundle bundle;
  block.place = place;
  uint beams = output == OUTPUT_TABLE ? begin_table(job, &block, &bundle, in)
                                      : begin_pixels(job, &block, &bundle);
  int task = output == OUTPUT_MASS ? WEIGH : LOCATE;
  finish(words, job, task, &block, &bundle, beams, output != OUTPUT_NORMALS);
  if (output == OUTPUT_TABLE) {
    write_hits(job, out, &block.tiles[0], bundle.axis, place * LANES, LANES);
    return;
  }
  // A tile that is still asleep has missed everything.
  if (output == OUTPUT_HITS) wake(job, &block, ALL_BEAMS, false);
  for (int tile = 0; tile < LANES; tile++) {
    const Quest* q = &block.tiles[tile];
    int2 corner = corner_of(place, tile);
    int values[LANES];
    if (output == OUTPUT_HITS) {
      write_hits(job, out, q, tile_rays(job, corner), corner, TILE_WIDTH);
      continue;
    }
    if (output == OUTPUT_MASS) {
      for (int lane = 0; lane < LANES; lane++) values[lane] = as_int((float)real_in(q->size, lane));
    } else if (block.asleep >> tile & 1) {
      store_colours(background(job), values);
    } else {
      store_colours(colours_of(job, in, q, output == OUTPUT_LIT), values);
    }
    write_pixels(job, out, values, corner);
  }
}
