import { type Browser, chromium, type Page } from 'playwright-core';

/** It only ends a hang. */
const PATIENCE_MS = 120_000;

export function launchBrowser(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath, args: ['--disable-gpu'], timeout: PATIENCE_MS });
}

/** A page with empty caches and storage. `problems` gathers its errors, and its requests to anywhere but `origin`. */
export async function openPage(browser: Browser, origin: string): Promise<{ page: Page; problems: string[] }> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(PATIENCE_MS);
  const problems: string[] = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
  page.on('request', (request) => request.url().includes(origin) || problems.push(request.url()));
  return { page, problems };
}
