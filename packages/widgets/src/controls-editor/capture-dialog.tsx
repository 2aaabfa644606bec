import { Container, type HudNode, Text, useFrame, useHud, whileShown } from '@solid-hud/core'
import { captureBinding } from '@solid-hud/nav'
import { For, type JSX, Show, createMemo, createSignal, onCleanup } from '@solid-hud/core/reactive'
import { Button } from '../controls/button'
import { Modal } from '../overlays/modal'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { BindingGlyphs } from './binding-glyphs'
import type { ControlsLabels } from '../locale/catalogue'
import type { DeviceKind } from './rebinding'

/** What to wait for, and what to do with it. */
export interface CaptureRequest {
  title(): string | undefined
  player: number
  /** Any by default. */
  device?: DeviceKind | undefined
  stick?: boolean
  /** Other things that a pointer can choose. */
  extras: readonly { label: keyof ControlsLabels; run(): void }[]
  onCapture(binding: string): void
}

const PROMPTS = { keyboard: 'pressKey', mouse: 'pressMouse', gamepad: 'pressPad', any: 'pressAny' } as const

/** Gives a function that opens a dialog, and waits there for the next press. It takes its direction from `home`. */
export function useCapture(
  labels: () => ControlsLabels,
  timeout: () => number | undefined,
  home: () => HudNode | undefined,
): (request: CaptureRequest) => void {
  const hud = useHud()
  const { input } = hud
  const theme = useTheme()
  const [request, setRequest] = createSignal<CaptureRequest>()
  // The last request stays on show while the modal fades.
  const shown = createMemo<CaptureRequest | undefined>((last) => request() ?? last)
  const total = (): number => (Number.isFinite(timeout()) && timeout()! > 0 ? timeout()! : 5000)
  const mode = (): string => input.lastDevice(shown()?.player).mode
  /** Counts the waits, so that the timer starts again with each. */
  const [round, setRound] = createSignal(0)
  const buttons = new Set<HudNode>()
  let signal = { aborted: false }

  function stop(): void {
    signal.aborted = true
    setRequest(undefined)
  }
  whileShown(() => onCleanup(stop))

  /** A pad's own way out is Start wherever its cancel button could be the answer. */
  const padExit = ({ device }: CaptureRequest): string =>
    device === 'keyboard' || device === 'mouse' ? 'pad:east' : 'pad:start'

  async function listen(wanted: CaptureRequest): Promise<void> {
    const own = { aborted: false }
    signal = own
    setRound(round() + 1)
    // Only the kind of the action matters here: a stick or a button.
    const captured = await captureBinding(input, 'menu', wanted.stick ? 'cursor' : 'affirm', {
      player: wanted.player,
      modes: wanted.device && [wanted.device],
      cancelWith: ['key:Escape', 'pad:start', padExit(wanted)],
      timeoutMs: total(),
      signal: own,
    })
    if (own.aborted) return
    // That click is meant for the button under it.
    if (captured?.binding === 'mouse:left' && [...buttons].some((button) => button.hovered))
      return listen(wanted)
    stop()
    if (captured) wanted.onCapture(captured.binding)
  }

  function Timer(): JSX.Element {
    const start = hud.time
    let bar!: HudNode
    useFrame(() => bar.set('trimRight', Math.min(1, (hud.time - start) / total())))
    return <Container ref={bar} style={{ height: scaled(theme, 4), backgroundColor: theme.color.accent }} />
  }
  function Choice(props: { run?(): void; children: JSX.Element }): JSX.Element {
    return (
      <Button
        ref={(node) => {
          buttons.add(node)
          onCleanup(() => buttons.delete(node))
        }}
        focusable={false}
        onPress={() => {
          stop()
          props.run?.()
        }}
      >
        {props.children}
      </Button>
    )
  }

  // A modal draws in a portal, so it needs no place in the tree.
  void (
    <Modal
      open={!!request()}
      onClose={stop}
      title={shown()?.title()}
      player={shown()?.player}
      style={{ width: scaled(theme, 460), direction: home()?.direction }}
      actions={
        <>
          <For each={/mouse|touch/.test(mode()) ? shown()?.extras : []}>
            {(extra) => <Choice run={extra.run}>{labels()[extra.label]}</Choice>}
          </For>
          <Choice>
            <Container style={{ flexDirection: 'row', alignItems: 'center', gap: theme.space.sm }}>
              <Show when={mode() !== 'touch'}>
                <BindingGlyphs
                  binding={mode() === 'gamepad' ? padExit(shown()!) : 'key:Escape'}
                  player={shown()!.player}
                />
              </Show>
              {labels().cancel}
            </Container>
          </Choice>
        </>
      }
    >
      <Text
        accessible={{ role: 'status' }}
        style={{ fontSize: theme.font.large, textAlign: 'center', paddingBlock: theme.space.md }}
      >
        {
          labels()[
            shown()?.stick && shown()?.device === 'gamepad' ? 'moveStick' : PROMPTS[shown()?.device ?? 'any']
          ]
        }
      </Text>
      <Container style={{ height: scaled(theme, 4), backgroundColor: theme.color.sunken }}>
        <Show when={round()} keyed>
          <Timer />
        </Show>
      </Container>
    </Modal>
  )

  return (wanted) => {
    signal.aborted = true
    setRequest(wanted)
    listen(wanted).catch((error: unknown) => {
      stop()
      hud.report(error)
    })
  }
}
