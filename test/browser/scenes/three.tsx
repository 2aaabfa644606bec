import { Application } from 'pixi.js'
import { Button, WorldAnchor, createHud } from 'solid-hud'
import * as THREE from 'three'

const three = new THREE.WebGLRenderer({ stencil: true })
three.setSize(innerWidth, innerHeight)
document.body.append(three.domElement)
const camera = new THREE.PerspectiveCamera(60, innerWidth / innerHeight).translateZ(5)
const crate = new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshBasicMaterial({ color: 'red' }))
const world = new THREE.Scene().add(crate)

const app = new Application()
await app.init({
  canvas: three.domElement,
  context: three.getContext() as WebGL2RenderingContext,
  width: innerWidth,
  height: innerHeight,
  clearBeforeRender: false,
  autoStart: false,
})
const hud = await createHud({ app, autoUpdate: false })

const point = new THREE.Vector3()
function project({ x, y, z = 0 }: { x: number; y: number; z?: number | undefined }) {
  point.set(x, y + 1, z).project(camera)
  return point.z < 1
    ? { x: ((point.x + 1) * innerWidth) / 2, y: ((1 - point.y) * innerHeight) / 2 }
    : undefined
}
hud.render(() => (
  <WorldAnchor target={crate.position} project={project} style={{ pointerEvents: 'auto' }}>
    <Button variant="primary" onPress={() => crate.translateX(2)}>
      Push
    </Button>
  </WorldAnchor>
))

let last = performance.now()
three.setAnimationLoop((now) => {
  three.resetState()
  three.render(world, camera)
  // An update uploads, so Pixi must forget three's state before it.
  app.renderer.resetState()
  hud.update(now - last)
  app.render()
  last = now
})
