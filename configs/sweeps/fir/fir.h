#include <stddef.h>
#include <stdint.h>

#define TAPS 16

/* y[i] is the sum of taps[k] * x[i + k]. */
void fir(int32_t *restrict y, const int16_t *x, const int16_t *taps, size_t n);
