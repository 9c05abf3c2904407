import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { press } from './page';

/** Presses a button of the open Export dialog, and returns the file. */
export async function exported(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function exportedRows(page: Page, button: string) {
  const { bytes } = await exported(page, button);
  return Papa.parse<string[]>(String(bytes), { delimiter: ',', skipEmptyLines: true }).data;
}

/** An SVG as the browser's strict XML parser reads it. */
export function readSvg(page: Page, bytes: Buffer) {
  return page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      elements: [...new Set([...svg.querySelectorAll('*')].map(({ localName }) => localName))],
      titles: [...svg.querySelectorAll('title')].map(({ textContent }) => textContent),
      texts: [...svg.querySelectorAll('text')].map(({ textContent }) => textContent),
    };
  }, String(bytes));
}

/** A picture as the browser shows it, averaged down to a small grid of RGBA values. */
export function thumbnailOf(page: Page, type: string, bytes: Buffer) {
  return page.evaluate(
    async (url) => {
      const image = Object.assign(new Image(), { src: url });
      await image.decode();
      const { naturalWidth: width, naturalHeight: height } = image;
      const full = new OffscreenCanvas(width, height);
      full.getContext('2d').drawImage(image, 0, 0);
      const small = new OffscreenCanvas(48, 48).getContext('2d');
      small.imageSmoothingQuality = 'high';
      small.drawImage(full, 0, 0, 48, 48);
      return { width, height, values: [...small.getImageData(0, 0, 48, 48).data] };
    },
    `data:${type};base64,${bytes.toString('base64')}`,
  );
}

/** Each frame of a GIF, decoded by the browser: how long it lasts, and how much orange it holds. */
export function readGif(page: Page, bytes: Buffer) {
  return page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: 'image/gif' });
    await decoder.tracks.ready;
    await decoder.completed;
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const frames = [];
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data: rgba } = context.getImageData(0, 0, image.displayWidth, image.displayHeight);
      let orange = 0;
      for (let at = 0; at < rgba.length; at += 4) orange += Math.max(0, rgba[at] - rgba[at + 2] - 20);
      frames.push({ ms: image.duration / 1000, orange });
      image.close();
    }
    return { frames, loops: repetitionCount === Infinity };
  }, bytes.toString('base64'));
}
