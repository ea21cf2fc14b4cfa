// Stack-based traversal of the nested BVHs by a packet of beams, nearer child first.
// kerf.engine.cpu.PacketTraversal does the same.

// A tile's beam that meets more instances than this is wider than they are, and its rays go alone.
#define MAX_BEAM_INSTANCES 32

INLINE uint beams_in_range(const BeamPacket* packet, Range range, const TraversalLevel* level) {
  return (movemask(range.in <= min_of(packet->far, range.out)) & level->open) |
         (movemask(range.in <= min_of(packet->start, range.out)) & level->beams);
}

// Makes `inner` the level of an instance in the level before it.
INLINE void enter_instance(Words words, TraversalLevel* inner, int instance) {
  *inner = inner[-1];
  inner->instance = instance;
  inner->prototype = integer_at(words, instance + INSTANCE_PROTOTYPE);
  inner->local_from_world = compose(transform_at(words, instance), inner[-1].local_from_world);
  inner->base += integer_at(words, instance + INSTANCE_IDENTITY_OFFSET);
  inner->leaving = 0;
}

INLINE Range beams_in_own_box(Words words, const TraversalLevel* level, const BeamPacket* packet) {
  int obb = integer_at(words, level->prototype + PROTO_OBB);
  Transform box_from_world = level->local_from_world;
  if (obb != NONE) box_from_world = compose(transform_at(words, obb), box_from_world);
  Beam beam =
      beam_around(transform_line(box_from_world, packet->axis), packet->radius, packet->spread);
  return beam_in_box(&beam, words, obb == NONE ? level->prototype : obb + OBB_BOX, packet->near);
}

// Makes the beams ready for the BVH of a level, and gives the leader's descents there.
INLINE uint set_beam(Beam* beam, const TraversalLevel* level, const BeamPacket* packet,
                     int leader) {
  Line axis = transform_line(level->local_from_world, packet->axis);
  *beam = beam_around(axis, packet->radius, packet->spread);
  return descents(axis.d, leader);
}

INLINE void prepare_volume(Words words, TraversalLevel* level) {
  level->volume = level->base;
  level->end = level->base + integer_at(words, level->prototype + PROTO_SPAN);
  level->tag = integer_at(words, level->prototype + PROTO_TAG);
}

// `open` are those of the beams with a ray that searches the space outside all volumes. Gives the
// beams that were given up as too wide.
NOINLINE uint traverse(Words words, Words params, int pass, TileBlock* block, BeamPacket* packet,
                       uint beams, uint open) {
  int node = integer_at(params, PARAM_ROOT_BVH);
  if (node == NONE) return 0;
  TraversalLevel levels[LEVEL_STACK];
  int stack[NODE_STACK];
  int waiting = 0;
  Transform same = {(real4)(1, 0, 0, 0), (real4)(0, 1, 0, 0), (real4)(0, 0, 1, 0)};
  TraversalLevel world = {same, NONE, NONE, 0, NONE, INT_MAX, 0, beams, open, 0, 0};
  TraversalLevel* level = levels;
  *level = world;
  int leader = lowest_bit(beams);
  Beam beam = beam_around(packet->axis, packet->radius, packet->spread);
  uint descending = descents(packet->axis.d, leader);
  ints instances = 0;
  int most = LANES > 1 && packet->tile == EVERY_TILE ? MAX_BEAM_INSTANCES : INT_MAX;
  uint narrow = beams;
  for (;;) {
    // Test the node's box, and then both children's at a time, descending to the nearer.
    Range range = beam_in_box(&beam, words, node, packet->near);
    uint met = narrow & beams_in_range(packet, range, level);
    int link = integer_at(words, node + NODE_LINK);
    for (int axis; met != 0 && (axis = integer_at(words, node + NODE_AXIS)) >= 0;) {
      int nearer = (descending >> axis & 1) * NODE_WORDS;
      int other = link + NODE_WORDS - nearer;
      node = link + nearer;
      range = beam_in_box(&beam, words, node, packet->near);
      Range other_range = beam_in_box(&beam, words, other, packet->near);
      met = narrow & beams_in_range(packet, range, level);
      uint other_met = narrow & beams_in_range(packet, other_range, level);
      if (other_met != 0) {
        bool swaps = met == 0 || (movemask(other_range.in < range.in) & met & other_met) != 0;
        stack[waiting] = swaps ? node : other;
        waiting += met != 0;
        if (swaps) {
          node = other;
          range = other_range;
          met = other_met;
        }
      }
      link = integer_at(words, node + NODE_LINK);
    }
    if (met != 0) {
      // Enter the leaf's instance, and cull the beams by its own box.
      instances = mask_from_bits(met) ? instances + 1 : instances;
      narrow &= movemask(instances <= most);
      TraversalLevel* inner = level + 1;
      enter_instance(words, inner, link);
      if (integer_at(words, link + INSTANCE_TILTED)) {
        range = beams_in_own_box(words, inner, packet);
        met &= beams_in_range(packet, range, level);
      }
      inner->beams = met;
      inner->open &= inner->beams;
      // Intersect its solid.
      if (inner->beams != 0 && integer_at(words, inner->prototype + PROTO_TERM) != NONE) {
        prepare_volume(words, inner);
        if (pass == SEEK) {
          enter_volume(words, params, inner, block, packet, range.out);
        } else {
          locate(words, params, inner, block, packet);
        }
      }
      // Descend into its daughters' BVH.
      node = integer_at(words, inner->prototype + PROTO_BVH);
      if (inner->beams != 0 && node != NONE) {
        inner->waiting = waiting;
        level = inner;
        descending = set_beam(&beam, level, packet, leader);
        continue;
      }
      leave_volume(words, params, inner, block, packet);
    }
    // Leave the instances whose BVHs are done, and pop the next node.
    if (waiting == level->waiting) {
      for (; level != levels && waiting == level->waiting; level--) {
        leave_volume(words, params, level, block, packet);
      }
      if (waiting == 0) return beams & ~narrow;
      descending = set_beam(&beam, level, packet, leader);
    }
    node = stack[--waiting];
  }
}

// Traverses with the beams, and then the rays of those that were too wide. No answer depends on the
// order in which volumes are tried, so the rays may start again with what they have found.
NOINLINE void traverse_and_split(Words words, Words params, int pass, TileBlock* block,
                                 BeamPacket* packet, uint beams, uint open) {
  uint tiles = traverse(words, params, pass, block, packet, beams, open);
#if LANES > 1
  if (tiles == 0) return;
  make_rays(params, block, tiles, pass == SEEK);
  for (; tiles != 0; tiles &= tiles - 1) {
    int tile = lowest_bit(tiles);
    const RayState* state = &block->tiles[tile];
    BeamPacket rays;
    packet_of_rays(params, &rays, state, tile, real_in(packet->near, tile));
    uint going = movemask(state->phase != DONE);
    traverse(words, params, pass, block, &rays, going,
             pass == SEEK ? going & movemask(state->current == NONE) : 0);
    if (pass == LOCATE) note_volume(packet, tile, state);
  }
#endif
}

// Takes the rays of these beams, which are deferred or have been gathered, to their ends. Passes
// that locate alternate with passes that seek.
//
// Some drivers inline every call before they drop dead code, so each call of traverse_and_split()
// or of next_crossing() is another copy for them to compile. That is why there is one here, and #if
// where `if` would do.
INLINE void trace_rays(Words words, Words params, TileBlock* block, BeamPacket* packet, uint beams,
                       bool identify) {
  int pass = LOCATE;
  uint open = 0;
  for (int round = 0; round < 2 * MAX_STEPS && beams != 0; round++) {
    if (pass != SEEK) packet->far = INF;
    traverse_and_split(words, params, pass, block, packet, beams, open);

    uint tiles = tiles_of(packet, beams & ~block->deferred);
    beams = pass == LOCATE ? beams & block->deferred : 0;
    open = beams & movemask(packet->current == NONE);
    for (; tiles != 0; tiles &= tiles - 1) {
      RayState* state = &block->tiles[lowest_bit(tiles)];
      if (pass == LOCATE) {
        after_locate(params, state);
        beams |= beams_of(packet, lowest_bit(tiles), state->phase == SEEKING);
        open |= beams_of(packet, lowest_bit(tiles),
                         (state->phase == SEEKING) & (state->current == NONE));
      } else {
        after_seek(params, state, identify);
        beams |= gather_active(packet, lowest_bit(tiles), state);
      }
    }
    pass = pass == LOCATE ? SEEK : LOCATE;
  }
}
