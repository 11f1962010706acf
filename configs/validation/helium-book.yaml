description: Cycles for each pass of a loop, as RVV instructions of the same classes. L is a load, S a store and M a multiply.
source: Jon Marsh, Arm Helium Technology (2020)
evidence: published
machine: helium
tolerance: exact
setUp: addi a1, a0, 1024; addi a2, a1, 1024; addi a3, a2, 1024; addi a4, a3, 1024; vsetivli t0, 4, e32, m1, ta, ma
cases:
  - name: Complex multiply, L L M M S
    loop: |
      vle32.v v1, (a0); vle32.v v2, (a1); vfmul.vv v3, v1, v2; vfmacc.vv v3, v1, v2; vse32.v v3, (a2)
      addi a0, a0, 16; addi a1, a1, 16; addi a2, a2, 16
    cycles: 8
  - name: Complex multiply unrolled, M L M L S M L M L S
    loop: |
      vfmul.vv v3, v1, v2; vle32.v v4, (a0); vfmacc.vv v3, v1, v2; vle32.v v5, (a1); vse32.v v3, (a2)
      vfmul.vv v6, v4, v5; vle32.v v1, (a0); vfmacc.vv v6, v4, v5; vle32.v v2, (a1); vse32.v v6, (a2)
    cycles: 12
  - name: Matrix by vector, one row, L L M
    setUp: &bytes vsetivli t0, 16, e8, m1, ta, ma
    loop: vle8.v v1, (a0); vle8.v v2, (a1); vmacc.vv v4, v1, v2
    cycles: 4
  - name: Matrix by vector, two rows, L L M L M
    setUp: *bytes
    loop: vle8.v v1, (a0); vle8.v v2, (a1); vmacc.vv v4, v1, v2; vle8.v v2, (a2); vmacc.vv v5, v1, v2
    cycles: 6
  - name: Matrix by vector, four rows, L L M L M L M L M
    setUp: *bytes
    loop: |
      vle8.v v1, (a0); vle8.v v2, (a1); vmacc.vv v4, v1, v2; vle8.v v2, (a2); vmacc.vv v5, v1, v2
      vle8.v v2, (a3); vmacc.vv v6, v1, v2; vle8.v v2, (a4); vmacc.vv v7, v1, v2
    cycles: 10
  - name: Eight values, L M L M
    set: { beatsPerTick: 1 }
    loop: vle32.v v1, (a0); vmacc.vv v4, v1, v3; vle32.v v2, (a1); vmacc.vv v4, v2, v3
    cycles: 8
  - name: Load and multiply in turn, L M
    set: { beatsPerTick: 4 }
    loop: vle32.v v1, (a0); vmacc.vv v4, v1, v3
    cycles: 2
  - name: Multiply, L L M S
    loop: vle32.v v1, (a0); vle32.v v2, (a1); vfmul.vv v3, v1, v2; vse32.v v3, (a2)
    cycles: 8
    tolerance: shown
    note: The book counts this loop without overlap, against its own rule.
