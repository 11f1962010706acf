description: The matrix proposal's applications core, at 3 GHz.
extend: generic64
set:
  isa: rv64gcv_xime
  laneWidth: 64
  vlen: 512
  lanes: 8
  issueWidth: 6
  outOfOrder: on
  vectorRenameRegisters: 64
  vectorReadPorts: 6
  vectorWritePorts: 2
  matrixRows: 8
  matrixColumns: 8
