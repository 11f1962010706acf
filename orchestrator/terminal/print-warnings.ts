import { type Diagnostic, formatDiagnostic } from '../../core-sim/input-error.ts';
import { printMessage } from './print.ts';

export function printWarnings(warnings: readonly Diagnostic[] = []): void {
  for (const warning of warnings)
    printMessage(formatDiagnostic({ ...warning, message: `warning: ${warning.message}` }));
}
