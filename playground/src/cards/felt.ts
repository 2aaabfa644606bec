import { type Application, Container, FillGradient, Graphics } from 'pixi.js'

const SPARKS = 36
const SPOKES = 24
/** The radius at which the ring is drawn, before it is scaled to the screen. */
const RING = 300

function createRing(): Graphics {
  const ring = new Graphics()
  for (const share of [1, 0.97, 0.8, 0.5]) ring.circle(0, 0, RING * share)
  for (let spoke = 0; spoke < SPOKES; spoke++) {
    const point = (step: number, share: number): [number, number] => {
      const angle = ((spoke + step) / SPOKES) * Math.PI * 2
      return [Math.cos(angle) * RING * share, Math.sin(angle) * RING * share]
    }
    ring
      .moveTo(...point(0, 0.8))
      .lineTo(...point(0.5, 0.97))
      .lineTo(...point(1, 0.8))
    if (spoke % 3 === 0) ring.moveTo(...point(0, 0.8)).lineTo(...point(9, 0.8))
  }
  return ring.stroke({ color: '#e8c47a', alpha: 0.16, width: 1.5 })
}

/** The game's own picture, beneath the HUD: a lit table, a turning ring, and sparks that rise. */
export function createFelt(app: Application): void {
  const light = new FillGradient({
    type: 'radial',
    center: { x: 0.5, y: 0.38 },
    outerCenter: { x: 0.5, y: 0.45 },
    outerRadius: 0.75,
    colorStops: [
      { offset: 0, color: '#1f5a56' },
      { offset: 0.55, color: '#123238' },
      { offset: 1, color: '#070b12' },
    ],
  })
  const felt = new Graphics().rect(0, 0, 100, 100).fill(light)
  const ring = createRing()
  const sparks = Array.from({ length: SPARKS }, (_, index) =>
    new Graphics().circle(0, 0, 1 + (index % 3) * 0.6).fill('#ffb85c'),
  )
  app.stage.addChild(new Container({ children: [felt, ring, ...sparks] }))

  let seconds = 0
  app.ticker.add(({ deltaMS }) => {
    const { width, height } = app.screen
    seconds += deltaMS / 1000
    felt.setSize(width, height)
    ring.position.set(width / 2, height * 0.33)
    ring.scale.set(Math.min(width * 0.62, height * 0.5) / RING)
    ring.rotation = seconds * 0.02
    sparks.forEach((spark, index) => {
      // Multiples of the golden ratio spread evenly with no pattern.
      const across = (index * 0.618) % 1
      const risen = (index * 0.377 + seconds * (0.02 + across * 0.02)) % 1
      spark.position.set(width * across + Math.sin(seconds + index) * 10, height * (1 - risen))
      spark.alpha = Math.sin(risen * Math.PI) * 0.6
    })
  })
}
