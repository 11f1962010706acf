// Who may talk to the server, and what its pages may load.
import { createHash, timingSafeEqual } from 'node:crypto';
import { isIPv4 } from 'node:net';
import type { Request, RequestHandler } from 'express';
import { HttpError } from './http-error.ts';

export interface Access {
  /** The address that the server listens on. */
  readonly host: string;
  /** Further names that it answers to, such as a proxy's. */
  readonly allowedHosts: readonly string[];
  readonly token?: string;
}

/** Styles may be inline because the editor and the charts write their own. Scripts may not. */
export function contentSecurityPolicy(sources: { readonly script: string; readonly other: string }): string {
  return [
    "default-src 'none'",
    `script-src ${sources.script}`,
    `style-src 'self' 'unsafe-inline'`,
    'img-src data:',
    `connect-src ${sources.other}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

export const safetyHeaders = {
  'Content-Security-Policy': `${contentSecurityPolicy({ script: "'self'", other: "'self'" })}; frame-ancestors 'none'`,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'));
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/**
 * Another site's page can reach this server by its address, or by pointing its own name here. The first shows in
 * Origin and the second in Host. Off loopback the server's names are unknown unless given, and the token stands guard.
 */
export function refuseForeigners({ host, allowedHosts }: Access): RequestHandler {
  const isAllowed = (name: string): boolean => allowedHosts.some((allowed) => allowed.toLowerCase() === name);
  const takesAnyName = !isLoopback(host) && allowedHosts.length === 0;
  return ({ headers }, _, next) => {
    const target = /^[\w.:[\]-]+$/.test(headers.host ?? '') ? parseUrl(`http://${headers.host}`) : undefined;
    if (
      !target ||
      !(takesAnyName || isLoopback(target.hostname) || target.hostname === host || isAllowed(target.hostname))
    ) {
      throw new HttpError(403, 'the Host header names another server; start this one with --allow-host to accept it');
    }
    const origin = parseUrl(headers.origin ?? '');
    if (headers.origin !== undefined && !(origin && (origin.host === target.host || isAllowed(origin.hostname)))) {
      throw new HttpError(403, 'requests from pages of another origin are refused');
    }
    next();
  };
}

export function requireToken({ token }: Access, { headers }: Request): void {
  if (token === undefined) return;
  const [, given] = /^Bearer +(.+)$/i.exec(headers.authorization ?? '') ?? [];
  if (given === undefined) throw new HttpError(401, 'this server needs its token, as "Authorization: Bearer TOKEN"');
  // Hashes have one length, so the comparison's time says nothing of the token.
  const [one, other] = [given, token].map((text) => createHash('sha256').update(text).digest());
  if (!timingSafeEqual(one, other)) throw new HttpError(401, 'the token is wrong');
}
