// Compiles an example with Solid's own preset, away from the page's thread. It runs none of the example.
import { transform } from '@babel/standalone'
import solid from 'babel-preset-solid'
import { messageOf } from './element'

/** The answer for one source: its code, or what is wrong with it. */
export interface Compiled {
  code?: string
  problem?: string
}

const FILE = 'example.tsx'

function compile(source: string): Compiled {
  try {
    const asModule = transform(source, {
      filename: FILE,
      presets: [solid, 'typescript'],
      retainLines: true,
    }).code!
    return { code: transform(asModule, { plugins: ['transform-modules-commonjs'] }).code! }
  } catch (error) {
    return { problem: messageOf(error).replace(`/${FILE}: `, '') }
  }
}

addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(compile(data)))
