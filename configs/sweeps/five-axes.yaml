# yaml-language-server: $schema=../sweep.schema.json
name: five-axes
description: What do dual issue, VLEN, lanes, register ports and beats per tick each buy on Winograd, SAD and GEMM?
machine: generic
sweep:
  dualIssue: [off, on]
  vlen: { from: 128, to: 1024, times: 2 }
  lanes: [1, 2, 4]
  readPorts: [2, 4]
  beatsPerTick: [1, 2, 4]
# A datapath cannot be wider than a register. Without this line, such designs are listed as skipped.
where: lanes * laneWidth * beatsPerTick <= vlen
kernels: [winograd, sad, gemm]
baseline: { dualIssue: off, vlen: 128, lanes: 1, readPorts: 2, beatsPerTick: 1, variant: scalar }
