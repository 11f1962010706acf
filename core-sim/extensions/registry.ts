// One line for each custom extension. The exported name is its name in an ISA string, and that of its folder.
export { xbiriscv } from './xbiriscv/extension.ts';
export { xime } from './xime/extension.ts';
export { xspeed } from './xspeed/extension.ts';
export { xtl } from './xtl/extension.ts';
export { xuvp } from './xuvp/extension.ts';
