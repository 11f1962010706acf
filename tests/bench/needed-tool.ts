import { findTool, type SystemTool, whatToInstall } from '../support/system-tools.ts';

export function neededTool(tool: SystemTool): string {
  const found = findTool(tool);
  if (!found) throw new Error(`This benchmark needs ${whatToInstall(tool)}`);
  return found;
}
