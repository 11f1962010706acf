# Makes loads and stores move `count` slices of `width` bytes. Their strides count in widths. It overwrites t0.
.macro set_slices count, width, load_stride, store_stride
    csrwi   ttype, 8                    # int32, which allows any count
    li      t0, (\count) << 16 | 32 << 8 | 1
    csrw    tshape, t0
    li      t0, \width
    csrw    tloadwidth, t0
    csrw    tstorewidth, t0
  .irp slice, 0, 1, 2, 3, 4, 5, 6, 7
    .if \slice < (\count)
      li      t0, \slice * (\load_stride)
      csrw    tloadstride\slice, t0
      li      t0, \slice * (\store_stride)
      csrw    tstorestride\slice, t0
    .endif
  .endr
.endm
