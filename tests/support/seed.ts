import fc from 'fast-check';

// Property tests try the same cases on every run; RVSWEEP_TEST_SEED picks others.
fc.configureGlobal({ seed: Number(process.env.RVSWEEP_TEST_SEED ?? 1) });
