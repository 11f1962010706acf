#ifndef RVSWEEP_MATH_H
#define RVSWEEP_MATH_H

#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")
#define HUGE_VAL __builtin_huge_val()
#define M_E 2.71828182845904523536
#define M_PI 3.14159265358979323846
#define M_SQRT2 1.41421356237309504880

#define isnan(x) __builtin_isnan(x)
#define isinf(x) __builtin_isinf(x)
#define isfinite(x) __builtin_isfinite(x)
#define signbit(x) __builtin_signbit(x)

/* Only functions whose results are exact. fma needs the extension F or D. */
double fabs(double), sqrt(double), floor(double), ceil(double), trunc(double), round(double);
float fabsf(float), sqrtf(float), floorf(float), ceilf(float), truncf(float), roundf(float);
double fmin(double, double), fmax(double, double), copysign(double, double), fma(double, double, double);
float fminf(float, float), fmaxf(float, float), copysignf(float, float), fmaf(float, float, float);

#endif
