import { existsSync } from 'node:fs';
import { describe, test } from 'vitest';
import { NO_SHARED_DATA, sharedPath } from './sharedData';

/** Like `describeShared`, for a suite that reads these parts of the reference data too. */
export const describeWith =
  (...parts: string[]) =>
  (name: string, body: () => void): void => {
    const absent = ['econ.dat', ...parts].find((part) => !existsSync(sharedPath(part)));
    if (!absent || process.env.REQUIRE_SHARED_DATA) describe(name, body);
    else
      test(name, ({ skip }) => {
        console.warn(
          `Skipped "${name}": it ${NO_SHARED_DATA}, and ${absent} is not there (see docs/testing.md).`,
        );
        skip(NO_SHARED_DATA);
      });
  };

/** A suite that reads econ.dat, from there or from the build. Where that is absent its body never runs, and the reason shows. */
export const describeShared = describeWith();
