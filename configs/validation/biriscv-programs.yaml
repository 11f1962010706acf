description: Compiled C programs, from the first retirement to that of the final ecall.
source: ultraembedded/biriscv at 6af9c4be, under Verilator 5.006, with one-cycle memory
evidence: rtl
machine: biriscv
columns:
  - {}
  - set: { dualIssue: off }
  - set: { loadLatency: 3, mulLatency: 3 } # without the load and multiply bypasses
  - set: { branchPredictor: none }
  - set: { fetchLatency: 3 } # with the extra decode stage
tolerance: 1%
meanTolerance: 0.2%
cases:
  - file: programs/scalar/blur.elf
    exitCode: 484637044
    instructions: 119897
    cycles: [124781, 157807, 160725, 130728, 124838]
  - file: programs/scalar/crc32.elf
    exitCode: 4203183285
    instructions: 142110
    cycles: [116779, 145207, 119854, 128283, 116787]
  - file: programs/scalar/gcd.elf
    exitCode: 259131584
    instructions: 24569
    cycles: [158904, 160116, 159205, 170752, 159216]
  - file: programs/scalar/gemm.elf
    exitCode: 3137179613
    instructions: 263503
    cycles: [291157, 331216, 358742, 395475, 292232]
  - file: programs/scalar/insertion-sort.elf
    exitCode: 2424170323
    instructions: 164226
    cycles: [137842, 191648, 164566, 190932, 138498]
  - file: programs/scalar/pointer-chase.elf
    exitCode: 1149182824
    instructions: 194356
    cycles: [132319, 194375, 192317, 195377, 132325]
  - file: programs/scalar/recursion.elf
    exitCode: 7935
    instructions: 161738
    cycles: [136520, 181176, 136521, 170317, 142563]
  - file: programs/scalar/sad.elf
    exitCode: 2345138075
    instructions: 290518
    cycles: [376842, 435271, 423505, 399087, 423972]
  - file: programs/scalar/state-machine.elf
    exitCode: 3412809116
    instructions: 124020
    cycles: [129554, 145589, 151893, 161373, 139847]
  - file: programs/scalar/winograd.elf
    exitCode: 233792238
    instructions: 216215
    cycles: [182481, 232733, 207075, 212251, 182535]
