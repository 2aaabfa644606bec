import { Button, Panel, RichText, RichTextEditor, type TextHandle, type TextToken } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

const ITEM: TextToken = {
  text: '[Dawnblade]',
  style: { color: '#ffab40', fontWeight: 700 },
  data: { item: 7 },
}

export default defineStory({
  title: 'RichText and its editor',
  group: 'Text',
  render() {
    const [tokens, setTokens] = createSignal<readonly TextToken[]>([
      { text: 'Selling ' },
      ITEM,
      { text: ', best offer' },
    ])
    let editor!: TextHandle
    return (
      <Panel style={{ width: 420, maxWidth: '100%' }}>
        <RichTextEditor
          rows={3}
          accessible={{ label: 'Message' }}
          value={tokens()}
          onChange={setTokens}
          handle={(handle) => {
            editor = handle
          }}
        />
        <Button onPress={() => editor.replace(editor.selection.start, editor.selection.end, [ITEM])}>
          Link an item
        </Button>
        <RichText tokens={tokens()} />
      </Panel>
    )
  },
})
