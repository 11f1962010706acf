description: The matrix proposal's embedded core, at 2 GHz.
extend: generic64
set:
  isa: rv64gcv_xime
  laneWidth: 64
  vlen: 128
  lanes: 2
  issueWidth: 2
  vectorReadPorts: 3
  vectorWritePorts: 1
