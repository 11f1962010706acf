description: The area of biRISC-V without its memories, in kGE or over that of its default configuration. The coefficients come from its modules, synthesised one by one. These figures are of the whole core, flattened.
source: ultraembedded/biriscv at 6af9c4be and its fork at e2c4bbb, mapped to generic gates by yosys 0.23
evidence: synthesis
machine: biriscv
tolerance: 15%
baseline:
  machine: biriscv
  set: { isa: rv32im_zicsr, issueWidth: 2, branchPredictor: bimodal, btbEntries: 32, bhtEntries: 512, readPorts: 4 }
cases:
  - { name: default, area: 112.8 }
  - { name: second pipe removed, set: { issueWidth: 1 }, areaRatio: 0.868 } # 97.9
  - { name: second pipe left unused, set: { issueWidth: 1 }, areaRatio: 0.927 } # 104.6
  - { name: no prediction, set: { branchPredictor: none }, areaRatio: 0.559 } # 63.0
  - { name: small target buffer, set: { btbEntries: 8 }, areaRatio: 0.832 } # 93.9
  - { name: large target buffer, set: { btbEntries: 128 }, areaRatio: 1.79 } # 201.9
  - { name: few counters, set: { bhtEntries: 64 }, areaRatio: 0.881 } # 99.4
  - { name: no multiply or divide, set: { isa: rv32i_zicsr }, areaRatio: 0.852 } # 96.1
  - { name: no bypasses, set: { loadLatency: 3, mulLatency: 3 }, areaRatio: 1.019 } # 114.9
  - name: all options off
    set: { isa: rv32i_zicsr, issueWidth: 1, branchPredictor: none }
    areaRatio: 0.352 # 39.7
  - { name: custom instructions, machine: biriscv-custom, areaRatio: 1.077 } # 121.5

  - { name: predictor, parts: branchPredictor, set: { btbEntries: 8, bhtEntries: 64 }, area: 12.7 }
  - { name: predictor, parts: branchPredictor, set: { btbEntries: 8, bhtEntries: 512 }, area: 26.1 }
  - { name: predictor, parts: branchPredictor, set: { btbEntries: 32, bhtEntries: 64 }, area: 36.0 }
  - { name: predictor, parts: branchPredictor, set: { btbEntries: 32, bhtEntries: 512 }, area: 49.3 }
  - { name: predictor, parts: branchPredictor, set: { btbEntries: 128, bhtEntries: 512 }, area: 142.8 }
  - { name: register file, parts: registerFile, area: 19.08 }
  - { name: register file, parts: registerFile, machine: biriscv-custom, area: 22.33 }
