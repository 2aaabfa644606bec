import { TextArea, type TextHandle } from 'solid-hud'
import type { Scenario } from '../page/scenario'

const SENTENCE = 'The gate will hold until dawn, if the archers keep to the wall. '

/** A letter is typed into the middle of 10,000 characters, through the browser's own editing. */
export default (({ hud }) => {
  let handle!: TextHandle
  const text = `${SENTENCE.repeat(6)}\n`.repeat(26).slice(0, 10_000)
  hud.render(() => (
    <TextArea
      rows={16}
      defaultValue={text}
      handle={(given) => {
        handle = given
      }}
      style={{ width: 600 }}
    />
  ))
  hud.update(0)
  handle.select(5000)
  handle.edit()
  return {
    keystroke: {
      before() {
        if (handle.selection.start > 5000) document.execCommand('delete')
        hud.update(0)
      },
      step() {
        document.execCommand('insertText', false, 'a')
        if (handle.selection.start !== 5001) throw new Error('The keystroke did not arrive.')
      },
    },
  }
}) satisfies Scenario
