#include <stdint.h>

/* A compiler does not know the mnemonic, so .insn gives the fields: opcode, funct3, funct7, rd, rs1 and rs2. */
static inline uint32_t hamming(uint32_t sum, uint32_t a, uint32_t b) {
  __asm__(".insn r CUSTOM_0, 0, 0, %0, %1, %2" : "+r"(sum) : "r"(a), "r"(b));
  return sum;
}

/* 100 + 8 differing bits. */
int main(void) { return hamming(100, 0xff00, 0xf0f0); }
