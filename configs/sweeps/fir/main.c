#include <stdio.h>
#include <stdlib.h>

#include "fir.h"

#ifndef N
#define N 1000
#endif

static int16_t x[N + TAPS], taps[TAPS];
static int32_t y[N];

/* Calls fir once, and exits with 0 if its answer is right. */
int main(void) {
  for (int i = 0; i < N + TAPS; i++) x[i] = rand() % 2000 - 1000;
  for (int k = 0; k < TAPS; k++) taps[k] = rand() % 200 - 100;

  fir(y, x, taps, N);

  for (int i = 0; i < N; i++) {
    int expected = 0;
    for (int k = 0; k < TAPS; k++) expected += taps[k] * x[i + k];
    if (y[i] != expected) {
      printf("y[%d] is %d, not %d\n", i, (int)y[i], expected);
      return 1;
    }
  }
  return 0;
}
