description: The area of single blocks, in kGE. The coefficients were fitted to these.
source: Register files of flip-flops and unsigned multipliers, mapped to generic gates by yosys 0.23
evidence: synthesis
machine: generic
tolerance: 15%
set: { lanes: 1 }
cases:
  - { name: register file, parts: registerFile, set: { readPorts: 2, writePorts: 1 }, area: 13.2 }
  - { name: register file, parts: registerFile, set: { readPorts: 3, writePorts: 1 }, area: 15.4 }
  - { name: register file, parts: registerFile, set: { readPorts: 4, writePorts: 2 }, area: 20.3 }
  - { name: register file, parts: registerFile, set: { readPorts: 6, writePorts: 2 }, area: 24.7 }
  - name: vector register file
    parts: vectorRegisterFile
    set: { vlen: 256, vectorReadPorts: 2, vectorWritePorts: 1 }
    area: 104.8
  - name: vector register file
    parts: vectorRegisterFile
    set: { vlen: 256, vectorReadPorts: 3, vectorWritePorts: 1 }
    area: 122.4
  - name: vector register file
    parts: vectorRegisterFile
    set: { vlen: 256, vectorReadPorts: 4, vectorWritePorts: 2 }
    area: 160.7
  - name: vector register file
    parts: vectorRegisterFile
    set: { vlen: 256, vectorReadPorts: 6, vectorWritePorts: 2 }
    area: 195.9
  - { name: multiplier, parts: vectorMultipliers, set: { laneWidth: 16 }, area: 1.94 }
  - { name: multiplier, parts: vectorMultipliers, set: { laneWidth: 32 }, area: 8.04 }
  - { name: multiplier, parts: vectorMultipliers, set: { laneWidth: 64 }, area: 32.3 }
