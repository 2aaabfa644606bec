import { Compiler } from 'inkjs/full'
import { expect, test } from 'vitest'
import { play } from '../../packages/widgets/test/screens'
import { importRecipe } from './recipe'

const SCRIPT = `
Halt! Who goes there? # speaker: Guard
* [A friend]
  Then pass. # speaker: Guard
* [Nobody]
  The guard <b>frowns</b>.
  ...
  ...
- ->ending
== ending
The gate shuts.
-> END
`

test.each([
  [[], ['Guard: Then pass.', 'The gate shuts.']],
  [['dpadDown'], ['The guard <b>frowns</b>.', '...', '...', 'The gate shuts.']],
])("the manual's recipe plays a branch of an Ink story: %j", async (moves, expected) => {
  const { InkDialogue } = await importRecipe('docs/dialogue.md', 'An Ink story', 'ink-dialogue.tsx')
  const story = new Compiler(SCRIPT).Compile()
  const { pad, withRole } = await play(() => <InkDialogue story={story} />)
  const spoken = () => withRole('status')[0]?.accessible.value
  expect(spoken()).toBe('Guard: Halt! Who goes there?')
  pad.press(...moves, 'south')
  for (const line of expected) {
    expect(spoken()).toBe(line)
    pad.press('south')
  }
  expect(withRole('dialog')).toEqual([])
})
