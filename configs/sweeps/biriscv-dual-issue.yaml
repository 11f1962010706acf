# yaml-language-server: $schema=../sweep.schema.json
name: biriscv-dual-issue
description: What does dual issue gain on biRISC-V, with its custom instructions and without them?
machine: [biriscv, biriscv-custom]
sweep:
  dualIssue: [off, on]
kernels: [sad, gemm, winograd]
