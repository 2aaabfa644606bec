type Send = (...given: unknown[]) => void

/** The bytes of a texel, for the two formats that the contenders upload. */
const texelBytes = (gl: WebGL2RenderingContext, type: unknown): number => (type === gl.UNSIGNED_BYTE ? 4 : 16)

function textureBytes(gl: WebGL2RenderingContext, given: unknown[], widthAt: number): number {
  const source = given.findLast((part) => typeof part === 'object') as {
    width?: number
    height?: number
  } | null
  if (!source) return 0
  if (source.width) return source.width * source.height! * 4
  return (given[widthAt] as number) * (given[widthAt + 1] as number) * texelBytes(gl, given[7])
}

function bufferBytes(data: unknown, length: unknown): number {
  if (!ArrayBuffer.isView(data)) return 0
  return length ? (length as number) * (data as Float32Array).BYTES_PER_ELEMENT : data.byteLength
}

/** Watches what a context sends to textures and buffers. The function gives the bytes since it was last called. */
export function countBytes(gl: WebGL2RenderingContext | undefined): () => number | undefined {
  if (!gl) return () => undefined
  const sizes: Record<string, (given: unknown[]) => number> = {
    texImage2D: (given) => textureBytes(gl, given, 3),
    texSubImage2D: (given) => textureBytes(gl, given, 4),
    bufferData: (given) => bufferBytes(given[1], given[4]),
    bufferSubData: (given) => bufferBytes(given[2], given[4]),
  }
  const methods = gl as unknown as Record<string, Send>
  let bytes = 0
  for (const [name, sizeOf] of Object.entries(sizes)) {
    const send = methods[name]!
    methods[name] = (...given) => {
      bytes += sizeOf(given)
      send.apply(gl, given)
    }
  }
  return () => {
    const sent = bytes
    bytes = 0
    return sent
  }
}
