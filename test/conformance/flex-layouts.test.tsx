import { Container } from 'solid-hud'
import { expect, test } from 'vitest'
import { mount } from '../../packages/core/test/mount'
import { conformanceFile } from './data'

const text = conformanceFile('flex-layouts.json')

test.skipIf(!text)('every flex layout matches the boxes measured in a browser', async () => {
  const hud = await mount(() => undefined, { width: 4000, height: 4000 })
  const cases = JSON.parse(text)
  const wrong = []
  for (const { name, root } of cases) {
    const nodes = []
    const Box = ({ of }) => (
      <Container style={of.style} ref={(node) => nodes.push([node, of.box])}>
        {of.children?.map((child) => (
          <Box of={child} />
        ))}
      </Container>
    )
    const dispose = hud.render(() => (
      <Container style={{ width: 4000, height: 4000, alignItems: 'flex-start' }}>
        <Box of={root} />
      </Container>
    ))
    hud.advance()
    const origin = nodes[0][0].bounds
    for (const [{ bounds }, box] of nodes) {
      const actual = [bounds.x - origin.x, bounds.y - origin.y, bounds.width, bounds.height]
      if (box?.some((value, index) => Math.abs(value - actual[index]) > 1)) wrong.push({ name, box, actual })
    }
    dispose()
  }
  expect(cases).toHaveLength(501)
  expect(wrong).toEqual([])
})
