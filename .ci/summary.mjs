// Usage: summary.mjs <exit status of the checks>, and then for each suite <Vitest's JSON report> <exit status>
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

const MESSAGE_LINES = 12

const [checkStatus, ...suites] = process.argv.slice(2)

function readFiles(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8')).testResults
  } catch (error) {
    console.error(`The tests left no report: ${error.message}`)
    return []
  }
}

/** A long log is read from its end, so each failure is repeated there. */
function printFailure(suite, what, message = '') {
  const opening = message.split('\n').slice(0, MESSAGE_LINES).join('\n')
  console.log(`FAILED in ${suite}: ${what}\n${opening}`)
}

function printFailuresOf(suite, file) {
  const failures = file.assertionResults.filter((test) => test.status === 'failed')
  for (const test of failures) printFailure(suite, `${file.name} > ${test.fullName}`, test.failureMessages[0])
  if (!failures.length && file.status === 'failed') printFailure(suite, file.name, file.message)
}

function countSuite(path, exitStatus) {
  const suite = basename(path, '.json')
  const counts = { passed: 0, failed: 0, skipped: 0 }
  for (const file of readFiles(path)) {
    printFailuresOf(suite, file)
    const count = (status) => file.assertionResults.filter((test) => test.status === status).length
    counts.passed += count('passed')
    // Whatever neither passed nor failed did not run: skipped, left as a to-do, or cut off by a failing hook.
    counts.skipped += file.assertionResults.length - count('passed') - count('failed')
    // A file that does not load, or whose hook throws, fails without any failed test.
    counts.failed += count('failed') || Number(file.status === 'failed')
  }
  // So does a run that crashes, leaves an unhandled error, or finds nothing.
  if (!counts.failed && (exitStatus !== '0' || !counts.passed)) {
    printFailure(suite, `the run ended with status ${exitStatus}, and ${counts.passed} tests passed`)
    counts.failed++
  }
  return counts
}

if (checkStatus !== '0') printFailure('the static checks', 'npm run check')

let passed = 0
let failed = Number(checkStatus !== '0')
let skipped = 0
for (let index = 0; index < suites.length; index += 2) {
  const counts = countSuite(suites[index], suites[index + 1])
  passed += counts.passed
  failed += counts.failed
  skipped += counts.skipped
}

console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)
process.exitCode = failed ? 1 : 0
