import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { OWNER } from '@outlay/testing/installation';
import { findBrowser } from '../../setup/find-browser.js';
import { figure, printTable, spread } from '../timing';
import type { Ledgers } from '../ledgers/ledgers';
import { SIZE } from './compare';

const SCREENS = ['/expenses', '/', '/accounts', '/budgets', '/reports'];
const SAVES = 20;

export async function webApp(ledgers: Ledgers): Promise<void> {
  const { installation } = await ledgers.of(SIZE);
  Object.assign(process.env, await findBrowser());
  const browser = await chromium.launch({ executablePath: process.env.OUTLAY_BROWSER });
  try {
    const context = await browser.newContext({
      baseURL: installation.address,
      serviceWorkers: 'block',
    });
    const query = 'mutation ($input: SignInInput!) { signIn(input: $input) { memberId } }';
    await context.request.post('/graphql', { data: { query, variables: { input: OWNER } } });

    const table = [['Screen', 'JavaScript, KB gzipped', 'Chart code']];
    for (const path of SCREENS) {
      const page = await context.newPage();
      const scripts: Promise<Buffer>[] = [];
      page.on(
        'response',
        (response) => response.url().endsWith('.js') && scripts.push(response.body()),
      );
      await page.goto(path, { waitUntil: 'networkidle' });
      const bodies = await Promise.all(scripts);
      const bytes = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
      table.push([
        path,
        figure(bytes / 1000),
        bodies.some((body) => body.includes('recharts')) ? 'loaded' : 'not loaded',
      ]);
      await page.close();
    }
    printTable('All that a screen loads until the network is idle', table);

    const page = await context.newPage();
    await page.goto('/expenses');
    const samples: number[] = [];
    for (let round = 0; round < SAVES; round++)
      samples.push(await timeToShow(page, `Benchmark ${round}`));
    const returns: number[] = [];
    for (let round = 0; round < SAVES; round++) returns.push(await timeToReturn(page));
    printTable('Until the rows are painted, at 100,000 entries', [
      ['From', 'ms: median (95th percentile)'],
      ['pressing Save', spread(samples)],
      ['a click back to the list', spread(returns)],
    ]);
  } finally {
    await browser.close();
  }
}

async function timeToShow(page: Page, remarks: string): Promise<number> {
  await page.getByRole('button', { name: 'Add expense' }).click();
  const form = page.getByRole('dialog');
  await form.getByLabel('Remarks', { exact: true }).fill(remarks);
  await form.getByLabel('Amount', { exact: true }).fill('1');
  // Timed inside the page, so that Playwright's own round trips are not counted.
  const ms = await form.locator('[type=submit]').evaluate(async (save: HTMLElement, text) => {
    await new Promise((settle) => setTimeout(settle, 300));
    const start = performance.now();
    save.click();
    while (!document.querySelector('main table')?.textContent.includes(text))
      await new Promise(requestAnimationFrame);
    await new Promise((painted) => setTimeout(painted));
    return performance.now() - start;
  }, remarks);
  await form.waitFor({ state: 'hidden' });
  return ms;
}

async function timeToReturn(page: Page): Promise<number> {
  const link = (name: string) =>
    page.getByRole('navigation').getByRole('link', { name, exact: true });
  await link('Budgets').click();
  await page.getByRole('heading', { name: 'By category' }).waitFor();
  await link('Expenses').hover();
  return link('Expenses').evaluate(async (back: HTMLElement) => {
    await new Promise((settle) => setTimeout(settle, 300));
    const start = performance.now();
    back.click();
    while (!document.querySelector('main [role=grid] .row-button'))
      await new Promise(requestAnimationFrame);
    await new Promise((painted) => setTimeout(painted));
    return performance.now() - start;
  });
}
