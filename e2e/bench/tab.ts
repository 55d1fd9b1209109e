import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from './browser.ts';
import { AFTER_CARET } from './programs.ts';

export const PROBE = readFileSync(new URL('pages/probe.js', import.meta.url), 'utf8');

export const WAIT_LIMIT = 30_000;
const COMMAND = process.platform === 'darwin' ? 4 : 2;
const KEY_CODES = { Backspace: 8, ArrowLeft: 37 };

export class GaveUp extends Error {}

export type Tab = Awaited<ReturnType<typeof openTab>>;

/** A blank tab that will run the probe in whatever it loads. */
export async function openTab(browser: Browser, name: string) {
  const { targetId } = await browser.send('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: true });
  const send = (method: string, params?: object) => browser.send(method, params, sessionId);
  await send('Page.enable');
  await send('Page.addScriptToEvaluateOnNewDocument', { source: `if (self === top) {${PROBE}}` });
  const screen = { width: 1280, height: 720, deviceScaleFactor: 1, mobile: false };
  await send('Emulation.setDeviceMetricsOverride', screen);

  const tab = {
    send,
    goto: (url: string) => send('Page.navigate', { url }),
    close: () => browser.send('Target.closeTarget', { targetId }),

    async evaluate(expression: string) {
      const options = { expression, returnByValue: true, awaitPromise: true };
      const { result, exceptionDetails } = await send('Runtime.evaluate', options);
      if (exceptionDetails) throw new Error(`${name}: ${result.description}`);
      return result.value;
    },

    /** Times come from the probe, so how often this looks does not change them. */
    async until(expression: string, every = 50) {
      for (const end = Date.now() + WAIT_LIMIT; Date.now() < end; await sleep(every)) {
        const value = await tab.evaluate(expression);
        if (value) return value;
      }
      throw new GaveUp(`${name}: gave up waiting for ${expression}`);
    },

    /** Waits for the site's service worker, whose first download would disturb what follows. */
    readyForOffline: () =>
      tab.until('navigator.serviceWorker.getRegistration().then((found) => !!found?.active)'),

    /** Waits for a painted frame whose output shows this many typed letters. */
    shows: (typed: number, every?: number): Promise<{ at: number }> =>
      tab.until(`probe.paints.at(-1)?.typed === ${typed} && probe.paints.at(-1)`, every),

    async press(key: string, modifiers = 0) {
      const letter = key.length === 1;
      const text = letter && !modifiers ? key : undefined;
      const event = {
        key,
        modifiers,
        code: letter ? `Key${key.toUpperCase()}` : key,
        windowsVirtualKeyCode: letter ? key.toUpperCase().charCodeAt(0) : KEY_CODES[key],
      };
      await Promise.all([
        send('Input.dispatchKeyEvent', { ...event, text, type: text ? 'keyDown' : 'rawKeyDown' }),
        send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' }),
      ]);
    },

    /** Real input, as from an input method, which a plain textarea takes too. */
    insert: (text: string) => send('Input.insertText', { text }),

    /** Pastes over the editor's text, so that no auto-indent or auto-close changes it. */
    async replaceText(text: string) {
      await tab.evaluate('probe.editor().focus()');
      await tab.press('a', COMMAND);
      await tab.evaluate(`probe.paste(${JSON.stringify(text)})`);
    },

    /** Runs a program from `programs.ts`, and leaves the caret in its last string. */
    async write(program: string) {
      await tab.evaluate('probe.clear()');
      await tab.replaceText(program);
      await tab.shows(0);
      for (let step = 0; step < AFTER_CARET.length; step++) await tab.press('ArrowLeft');
    },
  };
  return tab;
}
