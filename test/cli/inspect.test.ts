import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connectedLab, lparform } from '../support/cli';
import { findProgram, lacksProgram } from '../support/needs';
import { buildByHand, ODD_NAMES } from './hand-built';

/** Blade 1 is built by hand, has two guests, and has drifted. */
async function drifted(options = {}, bays = [1]) {
  const site = await connectedLab({ model: 'ps700', guests: ['web', 'thin'], ...options }, bays);
  await buildByHand(site.lab.blade(1));
  const network_boot = { server: '192.0.2.1', client: '192.0.2.20' };
  site.spec.systems.blade1.partitions = {
    web: { memory_mb: 2048, guest: { ...site.guest('web'), network_boot } },
    thin: { memory_mb: 1024, guest: site.guest('thin') },
  };
  return site;
}

const inspect = (site, ...flags) => lparform(['inspect', site.save(), ...flags]);

test('JSON has the wiring, the drift and the facts, and nothing is changed', async () => {
  const site = await drifted();
  const { code, stdout } = await inspect(site, '--format', 'json', '--samples', '3', '--interval', '0.1');
  const { version, chassis, systems } = JSON.parse(stdout);
  const partition = (name) => systems.blade1.partitions.find((found) => found.name === name);

  expect([code, version]).toEqual([0, 1]);
  expect(chassis.rack1.bays.map(({ system }) => system)).toEqual(['blade1', 'rack1-bay2']);
  expect(systems['rack1-bay2']).not.toHaveProperty('memory');
  expect(['web', 'thin', 'db'].map((name) => partition(name).mark)).toEqual(['drift', undefined, 'unmanaged']);
  expect(systems.blade1.physical_volumes.at(-1)).toMatchObject({ name: 'hdisk4', partitions: ['web', 'batch'] });
  expect(systems.blade1.bridges[0]).toMatchObject({
    adapters: ['ent1', 'ent6'],
    vlans: [
      { vlan: 10, tagged: false, partitions: ['web'] },
      { vlan: 11, tagged: true, partitions: ['batch'] },
      { vlan: 12, tagged: true, partitions: [] },
    ],
  });
  expect(partition('web').guest.facts).not.toHaveProperty('memory_loaned_kb');
  expect(partition('web').guest.not_supported).toContain('memory_loaned_kb');
  expect(BigInt(partition('thin').guest.facts.memory_fault_time_us)).toBeGreaterThan(2n ** 53n);
  expect(partition('thin').guest.samples.map((sample) => sample.memory_loaned_kb > 0)).toEqual([true, true, true]);
  expect(site.changes()).toEqual([]);
});

test('one unreachable machine hides nothing about the others, and an absent fact is never zero', async () => {
  const site = await drifted({}, [1, 2]);
  site.lab.blade(2).powerOff();
  site.lab.blade(1).partition('db').name = 'db\x1b[2J';
  const { code, stdout, stderr } = await inspect(site);

  expect(code).toBe(1);
  expect(stderr).toContain('blade2 could not be read');
  expect(stdout).toMatch(/System blade2\n {2}Not read: Cannot reach/);
  expect(stdout).toMatch(/web +Running +1 GB .* DRIFT\n/);
  expect(stdout).toMatch(/memory_loaned_kb +not supported here\n/);
  expect(stdout).toContain('db\\u001b[2J');
});

test('each adapter of a client partition gets a DHCP host entry', async () => {
  const site = await drifted();
  const { stdout } = await inspect(site, '--format', 'dhcp');
  const mac = (name, slot) =>
    `${site.lab.blade(1).partition(name).macBase}${slot}`.toLowerCase().match(/../g).join(':');
  expect(stdout).toBe(`# blade1/web, slot 4, VLAN 10
host blade1-web {
  hardware ethernet ${mac('web', '04')};
  fixed-address 192.0.2.20;
  next-server 192.0.2.1;
}

# blade1/batch, slot 7, VLAN 1
host blade1-batch {
  hardware ethernet ${mac('batch', '07')};
}
`);
});

test.each([
  [['--interval', '2'], 'Add --samples'],
  [['--samples', '0'], 'from 1 to'],
  [['--samples', '2', '--interval', '1,5'], 'such as 5 or 0.5'],
])('%j is refused with the remedy', async (flags, remedy) => {
  expect(await lparform(['inspect', 'unread.yaml', ...flags])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(remedy),
  });
});

/** In the page: the least contrast between any text and what is behind it. */
function leastContrast() {
  const luminance = (colour) => {
    const linear = colour.match(/[\d.]+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05;
  };
  const behind = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour === 'rgba(0, 0, 0, 0)' ? behind(element.parentElement) : colour;
  };
  const ratios = [...document.querySelectorAll('body *')]
    .filter((element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim()))
    .map((element) => luminance(getComputedStyle(element).color) / luminance(behind(element)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

describe.skipIf(lacksProgram('chromium'))('in Chromium', () => {
  test('the page for 14 blades is self-contained, shows names as text, and is legible in light and dark', async () => {
    const bays = Array.from({ length: 14 }, (_, index) => index + 1);
    const site = await drifted({ blades: 14 }, bays);
    site.lab.blade(1).partition('db').name = '"><img src=x onerror=alert(1)>';
    const { stdout } = await inspect(site, '--format', 'html', '--samples', '3', '--interval', '0.1');

    const args = 'gpu quic background-networking component-update sync'.split(' ').map((name) => `--disable-${name}`);
    const browser = await chromium.launch({
      executablePath: findProgram('chromium'),
      args: [...args, '--no-first-run'],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    const url = pathToFileURL(site.save('inventory.html', stdout)).href;
    await page.goto(url);

    expect(requests).toEqual([url]);
    expect(await page.locator('script, img, link, iframe').count()).toBe(0);
    expect(await page.locator('#system-1 table .chip').allTextContents()).toEqual(
      expect.arrayContaining([...ODD_NAMES, '"><img src=x onerror=alert(1)>']),
    );
    const tops = await page.locator('a.bay').evaluateAll((tiles) => tiles.map((tile) => tile.offsetTop));
    expect(tops).toEqual(bays.map(() => tops[0]));
    expect(await page.locator('a.bay.drift b').allTextContents()).toEqual(['blade1']);

    const memory = page.locator('#system-1 .bar').first();
    const [whole, web] = [await memory.boundingBox(), await memory.getByTitle('web: 1 GB').boundingBox()];
    expect(web.width / whole.width).toBeCloseTo(1024 / 8192, 2);
    expect(await page.locator('figcaption').allInnerTexts()).toEqual([
      expect.not.stringContaining('loaned'),
      expect.stringContaining('loaned'),
    ]);

    const backgrounds = new Set();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
      expect(await page.evaluate(leastContrast), colorScheme).toBeGreaterThan(4.5);
    }
    expect(backgrounds.size).toBe(2);
    for (const width of [1280, 420]) {
      await page.setViewportSize({ width, height: 800 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
});
