import { afterEach, beforeEach, expect, vi } from 'vitest'

// An unexpected warning or error fails the test. A test that expects one spies on `console` itself.
let messages = []

beforeEach(() => {
  messages = []
  for (const level of ['warn', 'error']) {
    vi.spyOn(console, level).mockImplementation((...parts) => messages.push(parts))
  }
})

afterEach(() => {
  vi.restoreAllMocks()
  expect(messages, 'unexpected console output').toEqual([])
})
