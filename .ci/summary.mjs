// Usage: summary.mjs <Vitest's JSON report> <exit status of the checks> <exit status of the tests>
import { readFileSync } from 'node:fs'

const [path, checkStatus, testStatus] = process.argv.slice(2)

function readFiles() {
  try {
    return JSON.parse(readFileSync(path, 'utf8')).testResults
  } catch (error) {
    console.error(`The tests left no report: ${error.message}`)
    return []
  }
}

let passed = 0
let failed = 0
let skipped = 0
for (const file of readFiles()) {
  const count = (status) => file.assertionResults.filter((test) => test.status === status).length
  passed += count('passed')
  // Whatever neither passed nor failed did not run: skipped, left as a to-do, or cut off by a failing hook.
  skipped += file.assertionResults.length - count('passed') - count('failed')
  // A file that does not load, or whose hook throws, fails without any failed test.
  failed += count('failed') || Number(file.status === 'failed')
}
// So does a run that crashes, leaves an unhandled error, or finds nothing.
if (!failed && (testStatus !== '0' || !passed)) failed++
if (checkStatus !== '0') failed++

console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)
process.exitCode = failed ? 1 : 0
