/* What compilers call where a machine lacks F or D, or cannot convert 64-bit integers. All rounds to the nearest. */
#include <stdint.h>

#define INLINE static inline __attribute__((always_inline))
#define SUPPLIED __attribute__((weak))

typedef struct {
  int exponent_bits, fraction_bits;
} Format;

/* A finite number is significand * 2^(exponent - TOP), with bit TOP set. Bit 0 stands for all that was shifted out. */
typedef struct {
  enum { ZERO, FINITE, INFINITE, NOT_A_NUMBER } kind;
  int negative, exponent;
  uint64_t significand;
} Number;

enum { TOP = 62, UNORDERED = 2 };

static const Format sf = {8, 23}, df = {11, 52};
static const Number invalid = {NOT_A_NUMBER};

INLINE uint64_t shift_out(uint64_t bits, int count) {
  return count > TOP + 1 ? bits != 0 : bits >> count | ((bits & ((1ull << count) - 1)) != 0);
}

INLINE Number normalised(int negative, int exponent, uint64_t bits) {
  if (bits == 0) return (Number){ZERO, negative};
  if (bits >> (TOP + 1)) return (Number){FINITE, negative, exponent + 1, shift_out(bits, 1)};
  for (; !(bits >> (TOP - 7)); exponent -= 8) bits <<= 8;
  for (; !(bits >> TOP); exponent--) bits <<= 1;
  return (Number){FINITE, negative, exponent, bits};
}

INLINE Number unpack(Format format, uint64_t bits) {
  int highest = (1 << format.exponent_bits) - 1, exponent = bits >> format.fraction_bits & highest;
  int negative = bits >> (format.exponent_bits + format.fraction_bits);
  uint64_t one = 1ull << format.fraction_bits, fraction = bits & (one - 1);
  if (exponent == highest) return (Number){fraction ? NOT_A_NUMBER : INFINITE, negative};
  if (exponent == 0) return normalised(negative, 1 - highest / 2, fraction << (TOP - format.fraction_bits));
  return (Number){FINITE, negative, exponent - highest / 2, (one | fraction) << (TOP - format.fraction_bits)};
}

INLINE uint64_t pack(Format format, Number x) {
  int highest = (1 << format.exponent_bits) - 1, exponent = x.exponent + highest / 2;
  int spare = TOP - format.fraction_bits;
  uint64_t infinity = (uint64_t)highest << format.fraction_bits;
  uint64_t sign = (uint64_t)x.negative << (format.exponent_bits + format.fraction_bits);
  if (x.kind == NOT_A_NUMBER) return infinity | 1ull << (format.fraction_bits - 1);
  if (x.kind == ZERO) return sign;
  if (x.kind == INFINITE || exponent >= highest) return sign | infinity;
  if (exponent < 1) x.significand = shift_out(x.significand, 1 - exponent), exponent = 1;
  uint64_t rounded = (x.significand + (1ull << (spare - 1)) - 1 + (x.significand >> spare & 1)) >> spare;
  /* The leading one, and any carry out of rounding, add to the exponent. */
  return sign | (((uint64_t)(exponent - 1) << format.fraction_bits) + rounded);
}

INLINE int is_smaller(Number a, Number b) {
  if (a.kind != b.kind) return a.kind < b.kind;
  return a.exponent != b.exponent ? a.exponent < b.exponent : a.significand < b.significand;
}

INLINE Number add(Number a, Number b) {
  Number large = is_smaller(a, b) ? b : a, small = is_smaller(a, b) ? a : b;
  int opposed = a.negative != b.negative;
  if (small.kind == INFINITE && opposed) return invalid;
  if (large.kind == ZERO) return (Number){ZERO, a.negative && b.negative};
  if (large.kind != FINITE || small.kind == ZERO) return large;
  uint64_t part = shift_out(small.significand, large.exponent - small.exponent);
  uint64_t sum = opposed ? large.significand - part : large.significand + part;
  return normalised(large.negative && sum != 0, large.exponent, sum);
}

INLINE Number subtract(Number a, Number b) {
  b.negative = !b.negative;
  return add(a, b);
}

INLINE Number multiply(Number a, Number b) {
  int negative = a.negative != b.negative;
  if (a.kind == NOT_A_NUMBER || b.kind == NOT_A_NUMBER) return invalid;
  if (a.kind == INFINITE || b.kind == INFINITE) return a.kind && b.kind ? (Number){INFINITE, negative} : invalid;
  uint64_t a_high = a.significand >> 32, a_low = (uint32_t)a.significand;
  uint64_t b_high = b.significand >> 32, b_low = (uint32_t)b.significand;
  uint64_t low = a_low * b_low, middle = a_high * b_low + a_low * b_high + (low >> 32);
  uint64_t product = (a_high * b_high + (middle >> 32)) | ((uint32_t)(middle | low) != 0);
  return normalised(negative, a.exponent + b.exponent + 2, product);
}

INLINE Number divide(Format format, Number a, Number b) {
  int negative = a.negative != b.negative, bits = format.fraction_bits + 4;
  if (a.kind == NOT_A_NUMBER || b.kind == NOT_A_NUMBER || (a.kind == b.kind && a.kind != FINITE)) return invalid;
  if (a.kind != FINITE || b.kind != FINITE) return (Number){a.kind > b.kind ? INFINITE : ZERO, negative};
  uint64_t quotient = 0, remainder = a.significand;
  for (int bit = 0; bit < bits; bit++, remainder <<= 1) {
    quotient = quotient << 1 | (remainder >= b.significand);
    if (quotient & 1) remainder -= b.significand;
  }
  return normalised(negative, a.exponent - b.exponent, quotient << (TOP + 1 - bits) | (remainder != 0));
}

INLINE Number square_root(Format format, Number x) {
  if (x.negative && x.kind != ZERO) return invalid;
  if (x.kind != FINITE) return x;
  int bits = format.fraction_bits + 3;
  uint64_t digits = x.significand << (x.exponent & 1), root = 0, remainder = 0;
  for (int bit = 0; bit < bits; bit++, digits <<= 2) {
    uint64_t trial = root << 2 | 1;
    remainder = remainder << 2 | digits >> TOP;
    root = root << 1 | (remainder >= trial);
    if (root & 1) remainder -= trial;
  }
  return normalised(0, x.exponent >> 1, root << (TOP + 1 - bits) | (remainder != 0));
}

/* -1, 0 or 1, or `unordered` for a NaN. */
INLINE int compare(Number a, Number b, int unordered) {
  if (a.kind == NOT_A_NUMBER || b.kind == NOT_A_NUMBER) return unordered;
  if (a.kind == ZERO && b.kind == ZERO) return 0;
  int order = a.negative != b.negative ? 1 : is_smaller(b, a) - is_smaller(a, b);
  return a.negative ? -order : order;
}

INLINE Number from_signed(int64_t x) { return normalised(x < 0, TOP, x < 0 ? -(uint64_t)x : x); }
INLINE Number from_unsigned(uint64_t x) { return normalised(0, TOP, x); }

/* C leaves the result undefined for a number that does not fit. */
INLINE uint64_t to_integer(Number x) {
  if (x.kind != FINITE || x.exponent < 0 || x.exponent > TOP + 1) return 0;
  uint64_t size = x.significand << 1 >> (TOP + 1 - x.exponent);
  return x.negative ? -size : size;
}

#define FUNCTIONS(f, Float, Bits, root)                                                              \
  INLINE Number from_##f(Float x) { return unpack(f, (union { Float x; Bits bits; }){x}.bits); }     \
  INLINE Float to_##f(Number x) { return (union { Bits bits; Float x; }){pack(f, x)}.x; }            \
  SUPPLIED Float __add##f##3(Float a, Float b) { return to_##f(add(from_##f(a), from_##f(b))); }     \
  SUPPLIED Float __sub##f##3(Float a, Float b) { return to_##f(subtract(from_##f(a), from_##f(b))); } \
  SUPPLIED Float __mul##f##3(Float a, Float b) { return to_##f(multiply(from_##f(a), from_##f(b))); } \
  SUPPLIED Float __div##f##3(Float a, Float b) { return to_##f(divide(f, from_##f(a), from_##f(b))); } \
  SUPPLIED Float root(Float x) { return to_##f(square_root(f, from_##f(x))); }                       \
  SUPPLIED long __le##f##2(Float a, Float b) { return compare(from_##f(a), from_##f(b), UNORDERED); } \
  SUPPLIED long __ge##f##2(Float a, Float b) { return compare(from_##f(a), from_##f(b), -UNORDERED); } \
  SUPPLIED long __eq##f##2(Float, Float) __attribute__((alias("__le" #f "2")));                      \
  SUPPLIED long __ne##f##2(Float, Float) __attribute__((alias("__le" #f "2")));                      \
  SUPPLIED long __lt##f##2(Float, Float) __attribute__((alias("__le" #f "2")));                      \
  SUPPLIED long __gt##f##2(Float, Float) __attribute__((alias("__ge" #f "2")));                      \
  SUPPLIED long __unord##f##2(Float a, Float b) { return __le##f##2(a, b) == UNORDERED; }            \
  SUPPLIED Float __floatsi##f(int32_t x) { return to_##f(from_signed(x)); }                          \
  SUPPLIED Float __floatdi##f(int64_t x) { return to_##f(from_signed(x)); }                          \
  SUPPLIED Float __floatunsi##f(uint32_t x) { return to_##f(from_unsigned(x)); }                     \
  SUPPLIED Float __floatundi##f(uint64_t x) { return to_##f(from_unsigned(x)); }                     \
  SUPPLIED int32_t __fix##f##si(Float x) { return to_integer(from_##f(x)); }                         \
  SUPPLIED int64_t __fix##f##di(Float x) { return to_integer(from_##f(x)); }                         \
  SUPPLIED uint32_t __fixuns##f##si(Float x) { return to_integer(from_##f(x)); }                     \
  SUPPLIED uint64_t __fixuns##f##di(Float x) { return to_integer(from_##f(x)); }

FUNCTIONS(sf, float, uint32_t, sqrtf)
FUNCTIONS(df, double, uint64_t, sqrt)

SUPPLIED double __extendsfdf2(float x) { return to_df(from_sf(x)); }
SUPPLIED float __truncdfsf2(double x) { return to_sf(from_df(x)); }
