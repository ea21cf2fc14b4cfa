// Hits as colours. This follows kerf.engine.Shading.

INLINE ints channel(reals value) { return to_ints(min_of(value + (real)0.5f, (reals)255)); }

INLINE ints ten_bits(reals value) { return (to_ints(value + (real)1024.5f)) & 1023; }

INLINE ints packed(Vector colour) {
  return channel(colour.x) << 16 | channel(colour.y) << 8 | channel(colour.z);
}

// Looks each volume's colour up once, for all the lanes that hit it.
INLINE ints base_colours(global const int* palette, const RayState* state) {
  ints volume = state->found_tag >> TAG_BITS;
  ints colours = 0;
  for (uint left = movemask(state->found != NONE); left != 0;) {
    int one = int_in(volume, lowest_bit(left));
    colours = volume == one ? (ints)palette[one] : colours;
    left &= ~movemask(volume == one);
  }
  return colours;
}

INLINE Vector lit_colour(Words params, global const int* palette, const RayState* state) {
  Vector light = broadcast3(vector_at(params, PARAM_LIGHT));
  reals facing = -dot3(state->normal, state->line.d);
  reals key = facing < 0 ? -dot3(state->normal, light) : dot3(state->normal, light);
  reals diffuse = AMBIENT + HEADLIGHT * fabs(facing) + KEY * max_of(key, (reals)0);
  // Below an eighth the power is nothing, and would be slow to compute.
  reals glint = max_of(dot3(light, state->line.d) + 2 * fabs(facing) * key, (reals)0.125f);
  for (int i = 0; i < 4; i++) glint *= glint;
  reals white = 255 * GLOSS * glint;
  ints base = base_colours(palette, state);
  Vector tint = vector(to_reals(base >> 16 & 255), to_reals(base >> 8 & 255), to_reals(base & 255));
  return madd3(vector(white, white, white), tint, diffuse);
}

#define OPAQUE ((int)0xFF000000)

INLINE ints background(Words params) { return integer_at(params, PARAM_BACKGROUND) | OPAQUE; }

// Opaque 0xAARRGGBB.
INLINE ints colours_of(Words params, global const int* palette, const RayState* state, bool lit) {
  Vector colour = lit ? lit_colour(params, palette, state)
                      : madd3(broadcast3((real3)127.5f), state->normal, (reals)127.5f);
  return state->found == NONE ? background(params) : packed(colour) | OPAQUE;
}
