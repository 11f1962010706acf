description: >-
  The examples of the proposal, whose results the program checks. The proposal has no timing, so the cycles follow from
  docs/xtl.md: a cycle in the queue, the bytes over the engine's width, and its latency less one.
source: The TensorLoad tensor-processing instruction family (draft)
evidence: derived
machine: generic
set: { isa: rv32gcv_xtl }
file: programs/xtl-examples.s
exitCode: 0
tolerance: exact
cases:
  # 1 + 2048 / 32 + 3
  - { name: 'Swap dimensions 0 and 1 of [8, 16, 8, 2]', measure: swap_outer, cycles: 68 }
  - { name: 'Swap dimensions 2 and 3 of [16, 8, 8, 2]', measure: swap_inner, cycles: 68 }
  # 1 + 1024 / 32 + 3
  - { name: 'Concatenate [8, 8, 4] along 2, by 0xC and 0x3', measure: concatenate, cycles: 36 }
  - { name: 'Merge [8, 16, 8] along 0, by 0xAA', measure: merge, cycles: 36 }
  # 1 + 1024 / 32 + 1
  - { name: Add 50 to register 0, measure: add_fifty, cycles: 34 }
  # 1 + 4 * 128 / 8
  - { name: 'Store the odd slices of [8, 32, 4]', measure: store_odd, cycles: 65 }
