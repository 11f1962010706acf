// Each kernel is a folder here, and a line in one of these lists.
import { axpy } from './axpy/kernel.ts';
import { batchnorm } from './batchnorm/kernel.ts';
import { complexMultiply } from './complex-multiply/kernel.ts';
import { conv2d } from './conv2d/kernel.ts';
import { crc32 } from './crc32/kernel.ts';
import { dot } from './dot/kernel.ts';
import { falconSampler } from './falcon-sampler/kernel.ts';
import { fft } from './fft/kernel.ts';
import { fir } from './fir/kernel.ts';
import { gemm } from './gemm/kernel.ts';
import { gemv } from './gemv/kernel.ts';
import type { Kernel } from './kernel.ts';
import { lenet5 } from './lenet5/kernel.ts';
import { maxpool } from './maxpool/kernel.ts';
import { memcpy } from './memcpy/kernel.ts';
import { relu } from './relu/kernel.ts';
import { rgbToGrey } from './rgb-to-grey/kernel.ts';
import { sad } from './sad/kernel.ts';
import { spmv } from './spmv/kernel.ts';
import { strlen } from './strlen/kernel.ts';
import { tensorAdd } from './tensor-add/kernel.ts';
import { transpose } from './transpose/kernel.ts';
import { winograd } from './winograd/kernel.ts';

/** Kernels that go by one name in a sweep file. */
export const kernelsBySuite: Readonly<Record<string, readonly Kernel[]>> = {
  'linear-algebra': [gemv, axpy, dot, transpose, spmv],
  ml: [conv2d, maxpool, relu, batchnorm, tensorAdd, lenet5],
  dsp: [fir, fft, complexMultiply, rgbToGrey],
  systems: [memcpy, strlen, crc32, falconSampler],
};

export const registeredKernels: readonly Kernel[] = [gemm, sad, winograd, ...Object.values(kernelsBySuite).flat()];
