import { Image, type ImageSource, flattenStyle, useHud } from '@solid-hud/core'
import {
  type JSX,
  Show,
  createMemo,
  createSignal,
  onCleanup,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import { CENTERED, COVER } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { IconContext } from './icon-provider'
import { type IconData, type IconSource, iconUrl, isUrl } from './sources'

/** How far an icon has come. */
export type IconStatus = 'loading' | 'ready' | 'failed'

/** The props of `Icon`. One-colour Iconify icons take the style's `color`, and any icon its `tint`. */
export interface IconProps extends WidgetProps<'placeholder', { readonly status: IconStatus }> {
  /** A name for the `IconProvider` to look up, whatever characters it has. */
  name?: string | undefined
  /** In place of `name`. */
  src?: IconSource | undefined
  /** The width and height in layout pixels; 24 by default. */
  size?: number | undefined
  /** The picture is ready. */
  onLoad?: (() => void) | undefined
  /** Every format failed, or the name is unknown. Given this, the HUD's `onError` is not told. */
  onError?: ((error: Error) => void) | undefined
}

const isData = (source: IconSource | undefined): source is IconData =>
  typeof source === 'object' && 'body' in source
/** Vector icons are rasterised at a few sizes only, so that near sizes share a picture. */
const rasterSize = (pixels: number): number => Math.min(512, Math.ceil(pixels / 8) * 8) || 8

/** A small square picture, with a placeholder while it loads and after it fails. */
export function Icon(props: IconProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const find = useContext(IconContext)
  const [status, setStatus] = createSignal<IconStatus>('loading')
  const [attempt, setAttempt] = createSignal(0)
  const { Root, Part } = createParts('Icon', props, {
    get status() {
      return status()
    },
  })
  const size = (): number => props.size ?? scaled(theme, 24)
  const pixels = createMemo(() => Math.ceil(size() * hud.screen.scale * hud.screen.pixelRatio))
  const given = createMemo(() => props.src)
  const name = createMemo(() => {
    const src = given()
    return props.name ?? (typeof src === 'string' && !isUrl(src) ? src : undefined)
  })
  const answer = createMemo(() => (name() ? find(name()!, pixels()) : given() ? [given()!] : []))
  const [arrived, setArrived] = createSignal<{ name: string | undefined; sources: IconSource[] }>()
  /** `undefined` while they are awaited. A picture of another size stays on show meanwhile. */
  const found = createMemo(() => {
    const now = answer()
    if (Array.isArray(now)) return now
    return arrived()?.name === name() ? arrived()?.sources : undefined
  })
  const sources = (): IconSource[] => found() ?? []
  const candidates = createMemo<ImageSource[]>(
    () => sources().map((source) => (isData(source) ? iconUrl(source, rasterSize(pixels())) : source)),
    [],
    {
      equals: (a, b) =>
        a.length > 0 && a.length === b.length && a.every((source, index) => source === b[index]),
    },
  )
  const tint = () => {
    const source = sources()[0]
    return (
      flattenStyle(props.style).tint ??
      (isData(source) && source.body.includes('currentColor') ? 'currentColor' : undefined)
    )
  }

  function fail(error: Error): void {
    // The last one stays, so that the image store tries it again.
    if (attempt() < candidates().length - 1) {
      setAttempt(attempt() + 1)
      return
    }
    setStatus('failed')
    ;(props.onError ?? hud.report)(error)
  }
  watch(candidates, (list) => {
    setAttempt(0)
    setStatus('loading')
    const isUnknown = !list.length && name() && found()
    if (isUnknown) fail(new Error(`solid-hud: no IconProvider knows the icon "${name()}".`))
  })
  watch(answer, (awaited) => {
    if (Array.isArray(awaited)) return
    const asked = name()
    let isWanted = true
    onCleanup(() => {
      isWanted = false
    })
    awaited
      .then(
        (list) => {
          if (isWanted) setArrived({ name: asked, sources: list })
        },
        (cause: unknown) => {
          if (isWanted) fail(new Error(`solid-hud: the icon "${asked}" could not be resolved.`, { cause }))
        },
      )
      .catch(hud.report)
  })

  return (
    <Root
      accessible={props.accessible?.label ? { role: 'img' } : { hidden: true }}
      style={{ width: size(), height: size(), verticalAlign: 'middle' }}
    >
      <Show when={status() === 'failed' || (status() === 'loading' && (!found() || candidates().length > 0))}>
        <Part
          name="placeholder"
          style={[
            COVER,
            CENTERED,
            {
              margin: size() / 10,
              borderRadius: size() / 6,
              backgroundColor: withAlpha(theme.color.muted, 0.18),
              color: theme.color.muted,
              fontSize: size() / 2,
              fontWeight: 700,
              pointerEvents: 'none',
            },
          ]}
        >
          {status() === 'failed' ? '?' : ''}
        </Part>
      </Show>
      <Show when={candidates()} keyed>
        {(list) => (
          <Image
            src={list[attempt()]}
            style={{
              width: '100%',
              height: '100%',
              objectFit: 'contain',
              tint: tint(),
              pointerEvents: 'none',
            }}
            onLoad={() => {
              setStatus('ready')
              props.onLoad?.()
            }}
            onError={fail}
          />
        )}
      </Show>
    </Root>
  )
}
