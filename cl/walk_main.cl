// The kernel that follows whole rays. A work-item makes one tile of a lattice's rays, and walks
// them.

// Lanes past the lattice's edge repeat its last row or column.
INLINE Line lattice_rays(Words params, Words lattice, int2 tile, reals* tmin) {
  int across = integer_at(params, WALK_TILE_WIDTH);
  int width = integer_at(params, WALK_WIDTH);
  int height = integer_at(params, WALK_HEIGHT);
  EachReal n[7];
  for (int lane = 0; lane < LANES; lane++) {
    Words row = lattice + min(tile.y * (LANES / across) + lane / across, height - 1) * ROW_WORDS;
    Words column = lattice + height * ROW_WORDS +
                   min(tile.x * across + lane % across, width - 1) * COLUMN_WORDS;
    for (int i = 0; i < 3; i++) {
      n[i].lane[lane] = row[i] + column[i];
      n[3 + i].lane[lane] =
          fma(row[ROW_DIRECTION + i], column[COLUMN_SCALE + i], column[COLUMN_DIRECTION + i]);
    }
    n[6].lane[lane] = column[COLUMN_TMIN];
  }
  *tmin = n[6].all;
  Line line = {{n[0].all, n[1].all, n[2].all}, unit(vector(n[3].all, n[4].all, n[5].all))};
  return line;
}

// Where each ray reaches its greatest distance, or leaves the cylinder.
INLINE reals limit_of(Words params, Line line) {
  reals limit = params[WALK_DISTANCE];
  if (params[WALK_RADIUS] == INF) return limit;
  Range range = intersect_cylinder(line, params[WALK_RADIUS]);
  real half_length = params[WALK_HALF_LENGTH];
  range = clipped(range, line.o.z, inverse_rate(line.d.z), -half_length, half_length);
  return range.in < range.out ? min_of(range.out, limit) : (reals)0;
}

// `in` is the lattice. A launch covers the tiles from `first` on.
kernel void trace(Words words, Words params, global const void* in, global void* out, int2 first) {
  int2 tile = first + (int2)(get_global_id(0), get_global_id(1));
  int columns = integer_at(params, WALK_TILE_COLUMNS);
  if (tile.x >= columns || tile.y >= integer_at(params, WALK_TILE_ROWS)) return;
  int capacity = integer_at(params, WALK_CAPACITY);
  int sums = integer_at(params, WALK_PARTS) * QUANTITIES;
  size_t each = capacity == 0 ? sums : (capacity + 1) * SEGMENT_WORDS;
  Tally tally = {(global real*)out + (tile.y * columns + tile.x) * each * LANES, capacity, (ints)0};
  for (int i = 0; capacity == 0 && i < sums; i++) ((global reals*)tally.out)[i] = 0;
  reals tmin;
  Line line = lattice_rays(params, in, tile, &tmin);
  reals limit = limit_of(params, line);
  // Walk up to the cut, and then on from it.
  Transform still = {(real4)0, (real4)0, (real4)0};
  Lift none = {line.d, (reals)0};
  CsgIntersector csg = {line, (reals)0, 0, 0, &still, 0, &none};
  int cut_end = integer_at(params, WALK_CUT_END);
  Span cut = slabs_span(params, WALK_CUT, cut_end, &csg, 0);
  mask meets = (cut.first < cut.last) & broadcast_mask(cut_end > WALK_CUT);
  for (int side = 0; side < 2; side++) {
    reals from = side == 0 ? tmin : meets ? max_of(cut.last, tmin) : limit;
    reals to = side == 0 ? (meets ? min_of(cut.first, limit) : limit) : limit;
    if (any_lane(from < to)) walk(words, integer_at(params, WALK_OUTSIDE), &tally, line, from, to);
  }
  for (int lane = 0; capacity != 0 && lane < LANES; lane++) {
    *(global int*)(tally.out + lane * each) = int_in(tally.count, lane);
  }
}
