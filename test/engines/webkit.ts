// WebKitGTK's MiniBrowser under Xvfb, through plain WebDriver. What it downloads lands in HOME.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';

const KEY_CODES = { Tab: '\ue004', Enter: '\ue006', F9: '\ue039', PageDown: '\ue00f' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit(home) {
  const port = await freePort();
  // In a group of its own, so that the display, the driver and the browser can be ended together.
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 2000x1300x24', 'WebKitWebDriver', `--port=${port}`], {
    env: { ...process.env, HOME: home, TMPDIR: home },
    detached: true,
    stdio: 'ignore',
  });
  await once(driver, 'spawn');
  const stop = () => process.kill(-driver.pid);

  async function ask(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error}: ${value.message}`);
    return value;
  }
  async function newSession() {
    await vi.waitFor(() => ask('GET', '/status'), { timeout: 60_000, interval: 200 });
    // With no options, the driver starts its own MiniBrowser with --automation.
    return ask('POST', '/session', { capabilities: {} });
  }
  const { sessionId } = await newSession().catch((error) => {
    stop();
    throw error;
  });
  const tell = (path, body = {}) => ask('POST', `/session/${sessionId}/${path}`, body);
  const evaluate = (work, ...args) => tell('execute/sync', { script: `return (${work})(...arguments)`, args });
  const act = (type, actions) => tell('actions', { actions: [{ type, id: type, actions }] });

  return {
    goto: (url) => tell('url', { url }),
    reload: () => tell('refresh'),
    async resize(width, height) {
      const [across, down] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await tell('window/rect', { width: width + across, height: height + down });
    },
    evaluate,
    press: (keys) =>
      act(
        'key',
        keys.flatMap((key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEY_CODES[key] ?? key }))),
      ),
    clickAt: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    screenshot: () => ask('GET', `/session/${sessionId}/screenshot`),
    close: () => ask('DELETE', `/session/${sessionId}`).finally(stop),
  };
}
