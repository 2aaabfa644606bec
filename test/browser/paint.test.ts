import { expect, test } from 'vitest'
import { difference, openScene, picture } from './harness'

async function sampler(preference) {
  const page = await openScene('paint.tsx', { width: 820, height: 500, webgpu: preference === 'webgpu' })
  const result = await page.evaluate((name) => scene.sampler(name), preference)
  expect(result).toMatchObject({ renderer: preference, errors: [] })
  return { ...result, shot: await picture(page) }
}

const [RED, LIME, BLUE, YELLOW, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [0, 0, 0],
]
const PROBES = [
  ['plain', 0, 0, [0x33, 0x66, 0x99]],
  ['plain', 80, 79, BLACK],
  ['round', 0, 0, RED],
  ['round', 78, 1, BLACK],
  ['round', 40, 6, [0, 128, 128]],
  ['bevel', 6, 6, BLACK],
  ['bevel', 40, 1, [0, 255, 255]],
  ['bevel', 40, 40, [136, 136, 136]],
  ['linear', 0, 40, RED],
  ['linear', 40, 40, LIME],
  ['linear', 79, 40, BLUE],
  ['radial', 40, 40, [250, 250, 255]],
  ['radial', 2, 2, BLUE],
  ['corners', 79, 0, LIME],
  ['corners', 79, 79, BLUE],
  ['shadow', -2, 40, [140, 0, 0]],
  ['shadow', 40, 40, BLACK],
  ['shadow', 0, 40, [0, 120, 0]],
  ['sweep', 60, 20, [255, 165, 0]],
  ['sweep', 20, 20, BLACK],
  ['clip', 60, 40, [255, 0, 255]],
  ['clip', 20, 40, BLACK],
  ['clip', 76, 74, BLACK],
  ['faded', 40, 40, [128, 128, 128]],
  ['faded', 15, 15, BLACK],
  ['url', 20, 20, RED],
  ['url', 60, 60, YELLOW],
  ['url', 1, 1, BLACK],
  ['tint', 60, 60, RED],
  ['tint', 20, 60, BLACK],
  ['turned', 20, 20, LIME],
  ['turned', 60, 20, YELLOW],
  ['trimmed', 20, 60, LIME],
  ['trimmed', 20, 20, BLACK],
  ['contain', 20, 40, RED],
  ['contain', 20, 10, BLACK],
  ['slice', 8, 8, RED],
  ['slice', 24, 8, LIME],
  ['slice', 24, 24, YELLOW],
  ['host', 20, 30, LIME],
  ['host', 40, 30, RED],
  ['host', 20, 60, BLUE],
  ['host', 2, 2, BLACK],
  ['host', 90, 20, BLACK],
  ['trim', 30, 40, LIME],
  ['trim', 50, 40, BLACK],
  ['triangle', 76, 78, LIME],
  ['triangle', 5, 5, BLACK],
  ['star', 40, 40, YELLOW],
  ['star', 20, 20, BLACK],
  ['arc', 40, 4, [136, 0, 0]],
  ['arc', 40, 76, BLACK],
  ['curve', 40, 40, LIME],
  ['disc', 40, 2, [255, 255, 255]],
  ['large', 20, 20, RED],
  ['large', 260, 60, YELLOW],
]

test('each way of painting gives the right pixels, alike on WebGL and WebGPU', async () => {
  const webgl = await sampler('webgl')
  const webgpu = await sampler('webgpu')
  const wrong = PROBES.map(([id, x, y, color]) => ({
    id,
    x,
    y,
    color,
    found: webgl.shot.at(webgl.boxes[id].x + x, webgl.boxes[id].y + y),
  }))
  expect(
    wrong.filter(({ color, found }) => color.some((value, channel) => Math.abs(value - found[channel]) > 12)),
  ).toEqual([])
  expect(webgl.stats.batches).toBe(2)
  expect(difference(webgl.shot, webgpu.shot, 4)).toBeLessThan(0.001)
})
