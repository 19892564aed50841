import { afterAll, afterEach } from '@jest/globals';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { findProgram } from './programs.ts';

let browser: Promise<Browser> | undefined;

afterEach(async () => {
  for (const context of (await browser)?.contexts() ?? []) await context.close();
});

afterAll(async () => {
  await (await browser)?.close();
});

/**
 * A blank page in the `chromium` on the PATH, for tests inside `describeWith(['chromium'], …)`. One browser serves a
 * test file; each page has a profile of its own and is closed after its test. `errors` collects what the page
 * throws and what it logs as an error, which includes breaches of its content security policy.
 */
export async function openPage(options: BrowserContextOptions = {}) {
  browser ??= chromium.launch({
    executablePath: findProgram('chromium'),
    args: ['--disable-gpu', '--disable-quic'],
  });
  const context = await (await browser).newContext({ locale: 'en-US', ...options });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  return { page, errors };
}
