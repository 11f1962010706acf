// What the rows of the vector unit's tables have in common.

export const resource = { type: 'integer', affects: 'vector', richer: 'higher' } as const;
export const width = { ...resource, powerOfTwo: true, unit: 'bits' } as const;
export const latency = {
  type: 'integer',
  min: 1,
  max: 1000,
  unit: 'cycles',
  affects: 'vector',
  richer: 'lower',
} as const;
/** A switch that saves hardware and costs time. */
export const economy = { type: 'switch', default: false, affects: 'vector', richer: 'lower' } as const;
/** A switch that costs hardware and saves time. */
export const luxury = { ...economy, richer: 'higher' } as const;
