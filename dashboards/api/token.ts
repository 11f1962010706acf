import { Observable } from '../observable.ts';
import { recall, remember } from '../remembered.ts';

/** Set once the server has refused a request for want of its token. */
export const needsToken = new Observable(false);

export function authorisation(token = recall('token')): Record<string, string> {
  return token ? { Authorization: `Bearer ${token}` } : {};
}

export function keepToken(token: string): void {
  remember('token', token);
  needsToken.value = false;
}
