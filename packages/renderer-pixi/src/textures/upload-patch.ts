import {
  type Renderer,
  RendererType,
  type TextureSource,
  type WebGLRenderer,
  type WebGPURenderer,
} from 'pixi.js'

function uploadToGl(
  renderer: WebGLRenderer,
  source: TextureSource,
  patch: HTMLCanvasElement,
  x: number,
  y: number,
): void {
  const { gl } = renderer
  if (gl.isContextLost()) return
  const { texture } = renderer.texture.getGlSource(source)
  // Pixi remembers this state, so it is put back.
  const bound = gl.getParameter(gl.TEXTURE_BINDING_2D) as WebGLTexture | null
  const premultiplies = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL) as boolean
  gl.bindTexture(gl.TEXTURE_2D, texture)
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
  gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, gl.RGBA, gl.UNSIGNED_BYTE, patch)
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, premultiplies)
  gl.bindTexture(gl.TEXTURE_2D, bound)
}

function uploadToGpu(
  renderer: WebGPURenderer,
  source: TextureSource,
  patch: HTMLCanvasElement,
  x: number,
  y: number,
): void {
  renderer.gpu.device.queue.copyExternalImageToTexture(
    { source: patch },
    { texture: renderer.texture.getGpuSource(source), origin: { x, y }, premultipliedAlpha: true },
    { width: patch.width, height: patch.height },
  )
}

/** Copies a canvas into a part of a texture. Pixi itself uploads a canvas only as a whole texture. */
export function uploadPatch(
  renderer: Renderer,
  source: TextureSource,
  patch: HTMLCanvasElement,
  x: number,
  y: number,
): void {
  if (renderer.type === RendererType.WEBGPU) uploadToGpu(renderer as WebGPURenderer, source, patch, x, y)
  else uploadToGl(renderer as WebGLRenderer, source, patch, x, y)
}
