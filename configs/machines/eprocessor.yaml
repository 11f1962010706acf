name: eprocessor
description: The eProcessor's vector unit, with four 64-bit lanes, renamed registers and its own path to the second-level cache, beside an out-of-order core.
evidence:
  kind: illustrative
  summary: It has the structure that a thesis describes. The thesis gives no cycles, vlen, latencies or cache sizes, so those are assumed.
sources:
  - A. Aguilera Dangla, Movement of Vector Elements Inside a De-coupled Vector Processing Unit for High-Performance Memory Operations, 2023
set:
  isa: rv64gcv_zicntr
  # Assumed, but for being out of order and the line of the second level.
  outOfOrder: on
  issueWidth: 2
  readPorts: 6
  fetchLatency: 6
  loadLatency: 3
  dcacheSize: 32 KiB
  dcacheLine: 64
  l2Size: 1 MiB
  l2Line: 64
  vlen: 8192

  lanes: 4
  laneWidth: 64
  vectorPipes: load / store / alu multiply divide float / slide element
  # 40 physical registers.
  vectorRenameRegisters: 8
  vectorBanks: 5
  # Data comes a cycle after its bank is granted.
  vectorReadStages: 1
  vectorQueue: 16

  vectorBypassesCache: on
  vectorRequests: line
  addressGenerators: 1
  segmentAccess: port
