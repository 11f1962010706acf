/* What only C calls. The rest of the library is the runtime that assembly programs get too. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define SUPPLIED __attribute__((weak))

SUPPLIED void __assert_failed(const char *condition, const char *file, int line) {
  fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, condition);
  abort();
}

/* From `whole` on, a number has no fraction. */
#define MATHS(f, Float, Integer, whole)                                                               \
  SUPPLIED Float fabs##f(Float x) { return __builtin_fabs##f(x); }                                    \
  SUPPLIED Float copysign##f(Float x, Float sign) { return __builtin_copysign##f(x, sign); }          \
  SUPPLIED Float fmin##f(Float a, Float b) { return a < b || isnan(b) ? a : b; }                      \
  SUPPLIED Float fmax##f(Float a, Float b) { return a > b || isnan(b) ? a : b; }                      \
  SUPPLIED Float trunc##f(Float x) { return fabs##f(x) < whole ? copysign##f((Integer)x, x) : x; }    \
  SUPPLIED Float floor##f(Float x) { return trunc##f(x) > x ? trunc##f(x) - 1 : trunc##f(x); }        \
  SUPPLIED Float ceil##f(Float x) { return -floor##f(-x); }                                           \
  SUPPLIED Float round##f(Float x) {                                                                  \
    return fabs##f(x - trunc##f(x)) >= 0.5f ? trunc##f(x) + copysign##f(1, x) : trunc##f(x);          \
  }

MATHS(f, float, int32_t, 0x1p23f)
MATHS(, double, int64_t, 0x1p52)

#if __riscv_flen >= 32
SUPPLIED float fmaf(float a, float b, float c) { return __builtin_fmaf(a, b, c); }
#endif
#if __riscv_flen >= 64
SUPPLIED double fma(double a, double b, double c) { return __builtin_fma(a, b, c); }
#endif

/* GCC calls these where a machine has no Zbb. */
#define BIT_COUNTS(size, Bits)                                                                        \
  SUPPLIED int __popcount##size##2(Bits x) {                                                          \
    x -= x >> 1 & (Bits)-1 / 3;                                                                       \
    x = (x & (Bits)-1 / 5) + (x >> 2 & (Bits)-1 / 5);                                                 \
    x = (x + (x >> 4)) & (Bits)-1 / 17;                                                               \
    for (unsigned shift = 8; shift < 8 * sizeof x; shift *= 2) x += x >> shift;                       \
    return x & 0x7f;                                                                                  \
  }                                                                                                   \
  SUPPLIED int __parity##size##2(Bits x) { return __popcount##size##2(x) & 1; }                       \
  SUPPLIED int __ctz##size##2(Bits x) { return __popcount##size##2(~x & (x - 1)); }                   \
  SUPPLIED int __ffs##size##2(Bits x) { return x ? __ctz##size##2(x) + 1 : 0; }                       \
  SUPPLIED int __clz##size##2(Bits x) {                                                               \
    for (unsigned shift = 1; shift < 8 * sizeof x; shift *= 2) x |= x >> shift;                       \
    return __popcount##size##2(~x);                                                                   \
  }                                                                                                   \
  SUPPLIED Bits __bswap##size##2(Bits x) {                                                            \
    Bits swapped = 0;                                                                                 \
    for (unsigned byte = 0; byte < sizeof x; byte++, x >>= 8) swapped = swapped << 8 | (x & 0xff);    \
    return swapped;                                                                                   \
  }

BIT_COUNTS(si, uint32_t)
BIT_COUNTS(di, uint64_t)
