# A stride counts in whole slices, so a matrix must be made of whole tiles. A transpose always takes the time of 2048
# bytes, so narrow elements need tiles with rows of 128 bytes. Other matrices are left to RVV code.

.set LEAST_SIDE, 8
.ifdef TYPE_INT8
    .set LEAST_SIDE, 128
.endif
.ifdef TYPE_INT16
    .set LEAST_SIDE, 64
.endif

.if (M | N) % LEAST_SIDE
    .include "../../kernels/transpose/rvv.s"
.else
    .include "transpose-tiles.s"
.endif
