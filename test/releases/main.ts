// Runs the examples, the manual's snippets and the tests of each earlier release against the present build.
// Arguments name the releases to check, in place of all.
import { readFileSync, rmSync } from 'node:fs';
import { checkOut } from './checkout.js';
import { compileSnippets, runExamples, runTests } from './checks.js';
import { DIFFERENCES, RELEASES } from './differences.js';

const upgrading = readFileSync(new URL('../../docs/upgrading.md', import.meta.url), 'utf8');
for (const difference of DIFFERENCES) {
  if ('step' in difference && !upgrading.includes(`| ${difference.step}`))
    throw new Error(`docs/upgrading.md has no step that starts with: ${difference.step}`);
}

for (const commit of process.argv.length > 2 ? process.argv.slice(2) : RELEASES) {
  console.log(`\nRelease ${commit}`);
  const folder = checkOut(commit);
  try {
    const failures = [compileSnippets, runExamples, runTests].flatMap((check) => check(folder));
    const expected = DIFFERENCES.filter(({ releases }) => releases.includes(commit)).flatMap(({ fails }) => fails);
    const unexpected = failures.filter(({ what }) => !expected.some((text) => what.includes(text)));
    const outdated = expected.filter((text) => !failures.some(({ what }) => what.includes(text)));

    for (const { what, detail } of unexpected) console.log(`\nNo longer works: ${what}\n${detail.slice(0, 1500)}`);
    for (const text of outdated) console.log(`\nWorks again, so take it off the list of differences: ${text}`);
    console.log(`${failures.length - unexpected.length} expected differences, ${unexpected.length} others`);
    if (unexpected.length + outdated.length > 0) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
