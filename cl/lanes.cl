// The lane types. All other files are written over these, for 1, 4, 8 or 16 lanes of float or
// double.
//
// A comparison gives a mask. Combine masks with &, | and !, and choose by them with ?:, which mean
// the same on scalars and on vectors. Never do arithmetic on one: true is 1 or -1.

// Only fma() fuses, so that a formula gives the same bits wherever it is inlined.
#pragma OPENCL FP_CONTRACT OFF

#define JOIN_(a, b) a##b
#define JOIN(a, b) JOIN_(a, b)

#if DOUBLE
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#define REAL double
#define LANE_INT long
#define LITERAL(x) x
#else
#define REAL float
#define LANE_INT int
#define LITERAL(x) x##f
#endif

typedef REAL real;
typedef JOIN(REAL, 2) real2;
typedef JOIN(REAL, 3) real3;
typedef JOIN(REAL, 4) real4;

#if LANES == 1
typedef real reals;
typedef int lane_int;
typedef int ints;
#define to_ints(x) ((int)(x))
#define to_reals(x) ((real)(x))
#define round_to_float(x) ((real)(float)(x))
#define float_bits(x) as_int((float)(x))
#define store_colours(x, p) (*(p) = (x))
#else
typedef JOIN(REAL, LANES) reals;
typedef LANE_INT lane_int;
typedef JOIN(LANE_INT, LANES) ints;
#define to_ints(x) JOIN(convert_, JOIN(LANE_INT, LANES))(x)
#define to_reals(x) JOIN(convert_, JOIN(REAL, LANES))(x)
#define round_to_float(x) to_reals(JOIN(convert_float, LANES)(x))
#define float_bits(x) to_ints(JOIN(as_int, LANES)(JOIN(convert_float, LANES)(x)))
#define store_colours(x, p) JOIN(vstore, LANES)(JOIN(convert_int, LANES)(x), 0, p)
#endif
typedef ints mask;

// The same lanes, to be read or written one at a time.
typedef union {
  reals all;
  real lane[LANES];
} EachReal;

typedef union {
  ints all;
  lane_int lane[LANES];
} EachInt;

#define INF ((real)INFINITY)
// Oclgrind cannot run the marks that inlining leaves, so its options define this as just `static`.
#ifndef INLINE
#define INLINE static inline __attribute__((always_inline))
#endif
#define NOINLINE static __attribute__((noinline))

// 0, 1, 2 and so on.
INLINE ints lane_numbers(void) {
  EachInt numbers;
  for (int i = 0; i < LANES; i++) numbers.lane[i] = i;
  return numbers.all;
}

// Bit i is set where lane i is true. The built-in any() is many times slower on CPU drivers.
INLINE uint movemask(mask m) {
#if LANES == 1
  return m != 0;
#elif defined(__AVX512DQ__) && LANES == 16 && !DOUBLE
  return __builtin_ia32_cvtd2mask512(m);
#elif defined(__AVX512DQ__) && LANES == 8 && DOUBLE
  return __builtin_ia32_cvtq2mask512(m);
#elif defined(__AVX__) && LANES == 8 && !DOUBLE
  return __builtin_ia32_movmskps256(as_float8(m));
#elif defined(__AVX__) && LANES == 16 && !DOUBLE
  return __builtin_ia32_movmskps256(as_float8(m.lo)) | __builtin_ia32_movmskps256(as_float8(m.hi))
                                                           << 8;
#elif defined(__AVX__) && LANES == 4 && DOUBLE
  return __builtin_ia32_movmskpd256(as_double4(m));
#else
  EachInt each = {m};
  uint set = 0;
  for (int i = 0; i < LANES; i++) set |= (uint)(each.lane[i] < 0) << i;
  return set;
#endif
}

INLINE bool any_lane(mask m) { return movemask(m) != 0; }

INLINE mask broadcast_mask(bool truth) { return (ints)(truth ? 1 : 0) != 0; }

// The opposite of movemask().
INLINE mask mask_from_bits(uint set) { return ((ints)set >> lane_numbers() & 1) != 0; }

// The lowest bit that is set.
INLINE int lowest_bit(uint set) { return 31 - clz(set & -set); }

INLINE lane_int int_in(ints values, int lane) {
  EachInt each = {values};
  return each.lane[lane];
}

INLINE real real_in(reals values, int lane) {
  EachReal each = {values};
  return each.lane[lane];
}

// These give b where a is a NaN. fmin() and fmax() pay to treat both sides alike.
INLINE reals min_of(reals a, reals b) { return a < b ? a : b; }
INLINE reals max_of(reals a, reals b) { return a > b ? a : b; }

INLINE real reduce_max(reals v) {
#if LANES == 1
  return v;
#else
#if LANES == 16
  JOIN(REAL, 8) eight = v.lo > v.hi ? v.lo : v.hi;
#elif LANES == 8
  JOIN(REAL, 8) eight = v;
#endif
#if LANES == 4
  real4 four = v;
#else
  real4 four = eight.lo > eight.hi ? eight.lo : eight.hi;
#endif
  real2 two = four.lo > four.hi ? four.lo : four.hi;
  return two.x > two.y ? two.x : two.y;
#endif
}

// a * b + c, where b is the same in every lane.
INLINE reals scale_add(reals a, real b, reals c) { return fma(a, (reals)b, c); }

// A number a little above x: by at least one step of the precision, and at most a few.
INLINE reals just_above(reals x) { return fma(fabs(x), (reals)(ROUNDING / 2), x + TINY); }
