#include "fir.h"

void fir(int32_t *restrict y, const int16_t *x, const int16_t *taps, size_t n) {
  for (size_t i = 0; i < n; i++) {
    int32_t sum = 0;
    for (size_t k = 0; k < TAPS; k++) sum += taps[k] * x[i + k];
    y[i] = sum;
  }
}
