# yaml-language-server: $schema=../sweep.schema.json
name: address-unit
description: A sparse product gathers. Does it need more address generators, or only that they work ahead?
set: { lanes: 8, vlen: 1024, vectorQueue: 8 }
sweep:
  addressGenerators: [1, 2, 4, 8]
  addressRunAhead: [off, on]
  # This kernel never visits the same addresses twice running, so reuse costs area here and gains nothing.
  addressReuse: [off, on]
kernels:
  - { name: spmv, variants: rvv }
