import { Container, type HudNode, Shape, type ShapePoint, useFrame } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'
import { Icon } from '../icons/icon'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import type { MapMarker, MapZone } from './types'
import type { MapView } from './view'
import { cornersOf } from './zones'

/** A zone, in a layer whose origin is the world's. */
export function Zone(props: { zone: MapZone; scale: number }): JSX.Element {
  const theme = useTheme()
  const points = (): ShapePoint[] =>
    cornersOf(props.zone).map(({ x, y }) => [x * props.scale, y * props.scale])
  const color = () => props.zone.color ?? theme.color.accent
  return (
    <Shape
      type="polygon"
      points={points()}
      fill={withAlpha(color(), 0.2)}
      stroke={withAlpha(color(), 0.8)}
      style={{ position: 'absolute', left: 0, top: 0 }}
    />
  )
}

/** A marker, in a layer whose origin is the map's middle. */
export function Marker(props: { marker: MapMarker; view: MapView }): JSX.Element {
  const theme = useTheme()
  const { marker, view } = props
  const size = (): number => marker.size ?? (marker.icon ? 18 : marker.rotation === undefined ? 8 : 14)
  const offset = { x: 0, y: 0 }
  let node!: HudNode
  useFrame(
    () => {
      view.project(marker.x, marker.y, offset)
      const isOut = view.confine(offset, marker.clamp ? size() / 2 + 3 : -size() / 2)
      const isHidden = (isOut && !marker.clamp) || !Number.isFinite(offset.x + offset.y)
      node.set('visibility', isHidden ? 'hidden' : undefined)
      if (isHidden) return
      node.set('translateX', offset.x - size() / 2)
      node.set('translateY', offset.y - size() / 2)
      if (marker.rotation !== undefined) node.set('rotate', marker.rotation - view.rotation)
    },
    { afterLayout: true },
  )
  const fill = { width: '100%', height: '100%' } as const
  const arrow = (): ShapePoint[] => [
    [size() / 2, 0],
    [size() * 0.92, size()],
    [size() / 2, size() * 0.75],
    [size() * 0.08, size()],
  ]
  return (
    <Container
      ref={node}
      accessible={marker.label ? { role: 'img', label: marker.label } : undefined}
      style={{
        position: 'absolute',
        left: 0,
        top: 0,
        width: size(),
        height: size(),
        color: marker.color ?? theme.color.text,
      }}
    >
      {marker.icon ? (
        <Icon src={marker.icon} size={size()} />
      ) : marker.rotation === undefined ? (
        <Container
          style={{
            ...fill,
            borderRadius: '50%',
            backgroundColor: 'currentColor',
            borderWidth: 1,
            borderColor: theme.color.sunken,
          }}
        />
      ) : (
        <Shape type="polygon" points={arrow()} fill="currentColor" stroke={theme.color.sunken} style={fill} />
      )}
    </Container>
  )
}
