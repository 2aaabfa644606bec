import fc from 'fast-check'
import { expect, test } from 'vitest'
import { defaults, memory, visit } from '../../test/settings-rig'
import fixture from './fixtures/format-1.json?raw'

const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each(
  Object.entries({
    'a BOM': Buffer.from(`\uFEFF${fixture}`),
    'a BOM in text': `\uFEFF${fixture}`,
    'UTF-16': utf16(`\uFEFF${fixture}`),
    'big-endian UTF-16 with no BOM': utf16(fixture).swap16(),
    'Windows-1252': Buffer.from(fixture.replace('’', '\x92').replace('€', '\x80'), 'latin1'),
    'an ArrayBuffer': new TextEncoder().encode(fixture).buffer,
    'CRLF, comments and trailing commas': `// mine\n${fixture}`
      .replaceAll(' }', ', /* } */ }')
      .replaceAll('\n', '\r\n'),
    'quoted numbers and booleans': fixture.replace(/0\.25|true|1920|\b1\b(?=,)/g, (text, at) =>
      at < 200 ? `"${text}"` : text,
    ),
    'another case': fixture.replace(/values|audio|master|true|\blow\b/g, (text) => text.toUpperCase()),
    'no envelope': JSON.stringify(JSON.parse(fixture).values),
  }),
)('a file with %s imports like a clean one', (_, file) => {
  const { settings } = visit()
  expect(settings.import(file)).toEqual({ ok: true, applied: true, problems: [], unknown: [] })
  expect(settings.values).toEqual(JSON.parse(fixture).values)
})

test.each(['"loud"', '2', 'null', '""', '"0,5"', 'NaN', '50%', 'very loud', '"C:\\x"', '[1]'])(
  'the bad value %s costs only itself',
  (text) => {
    const { settings } = visit()
    settings.set('audio.master', 0.3)
    const result = settings.import(`{ "audio": { "master": ${text}, "muted": true, "echo": 1 } }`)
    expect(result).toEqual({
      ok: false,
      applied: true,
      problems: [expect.stringMatching(/^audio\.master: /)],
      unknown: ['audio.echo'],
    })
    expect(JSON.parse(settings.export()).values.audio).toEqual({ master: 0.3, muted: true, echo: 1 })
  },
)

test('no key changes a prototype', () => {
  const { settings } = visit()
  const { problems } = settings.import(
    '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}},"windows":{"__proto__":{"x":1}}}',
  )
  expect([problems.length, {}.x, settings.values.x, settings.get('windows').x]).toEqual([
    2,
    undefined,
    undefined,
    undefined,
  ])
})

test.each([
  ['over 1048576 bytes', new Uint8Array(2 ** 20 + 1)],
  ['more than 32 deep', '['.repeat(500_000)],
  ['line 3: comma expected', '{\n"name": "a"\n"audio": {}}'],
  ['newer version', '{"format":1,"version":2,"values":{"name":"a"}}'],
  ['empty', ''],
  ['text or bytes', undefined],
])('a file is refused whole: %s', (message, file) => {
  const { settings, storage } = visit()
  expect(settings.import(file)).toMatchObject({
    applied: false,
    problems: [expect.stringContaining(message)],
  })
  expect([settings.values, storage.items.size]).toEqual([defaults, 0])
})

test('export then import changes nothing, here or in a fresh game', () => {
  const write = fc
    .oneof(
      fc.tuple(fc.constant('audio.master'), fc.double({ min: 0, max: 1, noNaN: true })),
      fc.tuple(fc.constant('name'), fc.string({ unit: 'binary' })),
      fc.tuple(fc.constant('video.size'), fc.array(fc.integer())),
      fc.tuple(
        fc.constantFrom('windows.a', 'windows.a.b', 'windows.toString'),
        fc.jsonValue({ maxDepth: 3 }),
      ),
    )
    .filter((entry) => !JSON.stringify(entry).includes('"__proto__"'))
  fc.assert(
    fc.property(fc.array(write), (writes) => {
      const { settings, storage } = visit()
      for (const [path, value] of writes) {
        settings.set(path, value)
        expect(settings.get(path)).toEqual(JSON.parse(JSON.stringify(value)))
      }
      const [text, before, fresh] = [settings.export(), storage.items.get('game'), visit().settings]
      expect([settings.import(text).ok, fresh.import(Buffer.from(text)).ok]).toEqual([true, true])
      expect([settings.export(), storage.items.get('game')]).toEqual([text, before])
      expect([fresh.values, visit(storage).settings.values]).toEqual([settings.values, settings.values])
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('no bytes make import throw, or damage what is stored', () => {
  const edited = fc.array(fc.tuple(fc.nat(fixture.length), fc.nat(255)), { maxLength: 3 }).map((edits) => {
    const bytes = Buffer.from(fixture)
    for (const [at, byte] of edits) bytes[at] = byte
    return bytes
  })
  const shaped = fc
    .dictionary(fc.constantFrom(...Object.keys(defaults), 'NAME', '', 'a.b'), fc.jsonValue())
    .map((data) => JSON.stringify(data))
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), edited, shaped), (file) => {
      const { settings, storage } = visit(memory({ game: fixture }))
      if (!settings.import(file).applied) expect(storage.items.get('game')).toBe(fixture)
      const next = visit(storage)
      expect([next.errors, next.settings.values, storage.items.size]).toEqual([[], settings.values, 1])
    }),
    { seed: 2, numRuns: 2000 },
  )
})

test.each(['\xcc\xe0\xe4\xf3', 'Zo\xeb T\xc3\xaes'])(
  'text in another encoding is named, not misread: %s',
  (name) => {
    const { settings } = visit()
    const { problems } = settings.import(Buffer.from(`{"name":"${name}","audio":{"muted":true}}`, 'latin1'))
    expect(problems).toEqual([expect.stringMatching(/^name: .*UTF-8/)])
    expect([settings.get('name'), settings.get('audio.muted')]).toEqual(['Player', true])
  },
)
