description: A compiled C program that uses the custom instructions.
source: salah-dev-stu/biriscv-custom-instructions at e2c4bbb3, under Verilator 5.006, with one-cycle memory
evidence: rtl
machine: biriscv-custom
tolerance: 1%
meanTolerance: 0.2%
cases:
  - file: programs/scalar/packed-sad.elf
    exitCode: 1538706750
    instructions: 49079
    cycles: 47059
