description: The matrix proposal's HPC core, at 2 GHz.
extend: generic64
set:
  isa: rv64gcv_xime
  laneWidth: 64
  vlen: 16384
  lanes: 16
  memoryWidth: 512
  issueWidth: 2
  vectorReadPorts: 2
  vectorWritePorts: 1
  matrixRows: 32
  matrixColumns: 32
