import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const commands = [
  // Chromium without its window, on which the tests take a third less work.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'microsoft-edge-stable',
];

/** Ubuntu's chromium-browser may be a stub that only says to install a snap, so each is asked to start. */
const starts = (path: string): boolean =>
  existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);

function installed(): string | undefined {
  const {
    PATH = '',
    PROGRAMFILES = '',
    LOCALAPPDATA = '',
    'PROGRAMFILES(X86)': PROGRAMS_32 = '',
  } = process.env;
  return [
    ...commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((program) =>
      [PROGRAMFILES, PROGRAMS_32, LOCALAPPDATA].map((folder) => join(folder, program)),
    ),
    chromium.executablePath(),
  ].find(starts);
}

/** The path of Chrome, Chromium or Edge, for tests and benchmarks. Where there is none, this installs one. */
export function browserPath(): string {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH names ${CHROME_PATH}, but there is no such file.`);
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  const installers = [
    ...(canUseApt
      ? ['chromium-headless-shell', 'chromium'].map(
          (name) => `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`,
        )
      : []),
    `npx playwright install ${canUseApt ? '--with-deps ' : ''}--no-shell chromium`,
  ];
  let path = CHROME_PATH || installed();
  for (const installer of installers) {
    if (path) break;
    console.log(`Found no Chrome, Chromium or Edge. Running: ${installer}`);
    spawnSync(installer, { shell: true, stdio: 'inherit' });
    path = installed();
  }
  if (!path)
    throw new Error(
      'Could not install Chromium. Install Chrome, Chromium or Edge, or set CHROME_PATH to one.',
    );
  // Child processes need not look again.
  return (process.env.CHROME_PATH = path);
}
