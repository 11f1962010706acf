description: The area of Vicuna's vector unit with one pipe, in kGE or over that of its smallest configuration. It has no divider. The coefficients were fitted to the first six configurations.
source: vproc/vicuna at debfb03 with one shared register array, mapped to generic gates by yosys 0.23
evidence: synthesis
machine: vicuna-compact
tolerance: 15%
parts:
  - vectorRegisterFile
  - vectorControl
  - vectorPipes
  - vectorAlus
  - vectorMultipliers
  - vectorMemoryUnits
  - crossLaneNetwork
baseline: { set: { vlen: 128, lanes: 1 } }
cases:
  - { name: smallest, set: { vlen: 128, lanes: 1 }, area: 110.5 }
  - { name: 32-bit pipe, set: { vlen: 256, lanes: 1 }, areaRatio: 1.512 } # 167.1
  - { name: 64-bit pipe, set: { vlen: 256, lanes: 2 }, areaRatio: 1.755 } # 193.9
  - { name: 32-bit pipe, set: { vlen: 512, lanes: 1 }, areaRatio: 2.525 } # 279.0
  - { name: 64-bit pipe, set: { vlen: 512, lanes: 2 }, areaRatio: 2.766 } # 305.6
  - { name: 128-bit pipe, set: { vlen: 512, lanes: 4 }, areaRatio: 3.25 } # 359.1
  - { name: a second read port, set: { vlen: 128, lanes: 2 }, areaRatio: 1.331 } # 147.1
  - name: Ibex
    parts: [fetchAndDecode, issueLogic, registerFile, alus, multipliers, divider, loadStoreUnits, csrs]
    area: 26.06
    tolerance: shown
    evidence: published
    source: lowRISC/ibex at 03d5317, README, RV32IMC with the three-cycle multiplier
    note: Its register file is of latches and its flow is another, so it does not share this scale.
