description: Compiled C programs, from _start to the final ecall. Four faults of the RTL that lose data or deadlock were repaired first.
source: vproc/vicuna at debfb03a beside Ibex at c9e3fde2, under Verilator 5.006, with one-cycle memory and a separate port for fetch
evidence: rtl
machine: vicuna
columns:
  - machine: vicuna-compact
  - set: { vlen: 128, lanes: 1 }
  - set: { vlen: 256, lanes: 2 }
  - set: { vlen: 512, lanes: 4 }
  - set: { vlen: 512, lanes: 1 }
  - machine: vicuna-triple
tolerance: 1%
meanTolerance: 0.2%
cases:
  - file: programs/vector/add.elf
    exitCode: 3609343414
    instructions: [68964, 68964, 40804, 26724, 26724, 40804]
    cycles: [191041, 191041, 104001, 60481, 121921, 132161]
  - file: programs/vector/axpy.elf
    exitCode: 196344985
    instructions: [19519, 19519, 15999, 14239, 14239, 15999]
    cycles: [104892, 92733, 54653, 35613, 83613, 84413]
  - file: programs/vector/dot.elf
    exitCode: 4293044959
    instructions: [19319, 19319, 13687, 10871, 10871, 13687]
    cycles: [99433, 94313, 81481, 87305, 102662, 85837]
  - file: programs/vector/gemm.elf
    exitCode: 3958783860
    instructions: [77108, 77108, 50924, 37832, 37832, 50924]
    cycles: [232146, 203474, 118802, 76466, 180914, 116690]
  - file: programs/vector/polynomial.elf
    exitCode: 3099292616
    instructions: [16044, 16044, 10044, 7044, 7044, 10044]
    cycles: [219985, 218545, 111985, 58705, 163825, 90145]
  - file: programs/vector/sad.elf
    exitCode: 2384256828
    instructions: [61590, 61590, 38550, 27030, 27030, 38550]
    cycles: [271746, 271746, 146946, 84546, 198786, 134466]
  - file: programs/vector/slide-sum.elf
    exitCode: 1666653297
    instructions: [40362, 40362, 22442, 13482, 13482, 22442]
    cycles: [189763, 166723, 86083, 45763, 127018, 95048]
  - file: programs/vector/winograd.elf
    exitCode: 3720342985
    instructions: [37380, 37380, 21060, 12900, 12900, 21060]
    cycles: [219541, 188821, 112501, 74341, 129541, 96673]
