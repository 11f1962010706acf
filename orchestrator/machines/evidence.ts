export const evidenceKinds = ['validated', 'calibrated', 'illustrative'] as const;

/** How far a machine's cycles can be trusted: checked against RTL, fitted to published figures, or neither. */
export interface Evidence {
  readonly kind: (typeof evidenceKinds)[number];
  readonly summary: string;
}

/** Evidence is about one machine, so it is never inherited: a machine that states none of its own gets this. */
export function unprovenEvidence(origin?: { readonly name: string; readonly evidence: Evidence }): Evidence {
  const basis = origin ? `Based on ${origin.name} (${origin.evidence.kind}). ` : '';
  return { kind: 'illustrative', summary: `${basis}It has no evidence of its own.` };
}
