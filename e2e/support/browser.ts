import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { findProgram } from './find-program.js';
import { describeIfFound } from './prerequisites.js';

const executablePath =
  process.env.CHROMIUM_PATH ?? findProgram(['chromium', 'chromium-browser', 'google-chrome']);

/** A suite with one Chromium. `newPage` gives a page in a profile of its own, for one test. */
export function describeInBrowser(title, suite) {
  describeIfFound('Chromium', executablePath)(title, () => {
    let browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
    });
    afterAll(() => browser?.close());
    suite(async (options = {}) => {
      const context = await browser.newContext(options);
      context.setDefaultTimeout(15_000);
      onTestFinished(() => context.close());
      return context.newPage();
    });
  });
}

export async function accessibilityViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`);
}

export const press = (page, name) => page.getByRole('button', { name }).click();
