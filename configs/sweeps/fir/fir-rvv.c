#include <riscv_vector.h>

#include "fir.h"

void fir(int32_t *restrict y, const int16_t *x, const int16_t *taps, size_t n) {
  for (size_t i = 0, vl; i < n; i += vl) {
    vl = __riscv_vsetvl_e32m8(n - i);
    vint32m8_t sum = __riscv_vmv_v_x_i32m8(0, vl);
    for (size_t k = 0; k < TAPS; k++) {
      sum = __riscv_vwmacc_vx_i32m8(sum, taps[k], __riscv_vle16_v_i16m4(x + i + k, vl), vl);
    }
    __riscv_vse32_v_i32m8(y + i, sum, vl);
  }
}
