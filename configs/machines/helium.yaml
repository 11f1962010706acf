name: helium
description: Arm Helium as in the Cortex-M55. It runs RISC-V code on that machine's resources, not Arm code.
evidence:
  kind: calibrated
  summary: Gives exactly the cycles that Arm's book on Helium states for seven loops. The book has no scalar latencies, so those are typical ones.
sources:
  - 'Jon Marsh, Arm Helium Technology: M-Profile Vector Extension (MVE) for Arm Cortex-M Processors, 2020'
set:
  isa: rv32imafdc_zicntr_zicond_zfh_zba_zbb_zve32f_zvfh
  issueWidth: 1
  # Stands for low-overhead loops, post-increment addressing and tail predication.
  freeLoopOverhead: on

  vlen: 128
  lanes: 1
  laneWidth: 32
  beatsPerTick: 2
  vectorPipes: load store / alu slide element / multiply divide float
  # Masked and tail beats take their time.
  wholeRegisters: on
  # Two instructions overlap, the younger at least two beats behind. It can use any beat from an earlier tick.
  vectorInFlight: 2
  vectorTrail: 64
  vectorQueue: 1
  chaining: beat
  vectorAluLatency: 1
  vectorMulLatency: 1
  vectorFpLatency: 1
  vectorLoadLatency: 1
  vectorPermuteLatency: 1
  # Interleaving loads and stores move contiguous words.
  segmentAccess: port
  sharedMemoryPort: on
