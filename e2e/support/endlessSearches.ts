import type { Page } from '@playwright/test';

/** Gives every search a budget that no machine can spend before the test has stopped it. */
export const endlessSearches = (page: Page) =>
  page.addInitScript(() => {
    // One endless worker slows the other tests enough.
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 });
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request) {
      const endless = request.name === 'trial' && { ...request, input: { ...request.input, mems: 1e13 } };
      postMessage.call(this, endless || request);
    };
  });
