import type { Hud } from 'solid-hud'
import { onCleanup } from 'solid-js'
import type { Session } from './session'

type Tone = readonly [wave: OscillatorType, fromHz: number, toHz: number, seconds: number, gain: number]

const TONES = {
  focus: ['sine', 880, 990, 0.04, 0.12],
  press: ['triangle', 520, 1040, 0.09, 0.25],
  change: ['sine', 660, 700, 0.05, 0.2],
  refuse: ['square', 140, 110, 0.1, 0.08],
  fire: ['sawtooth', 720, 160, 0.07, 0.05],
  hurt: ['square', 180, 60, 0.14, 0.12],
  kill: ['sawtooth', 220, 30, 0.3, 0.18],
  pickup: ['sine', 990, 1760, 0.12, 0.18],
  ability: ['triangle', 160, 880, 0.22, 0.3],
  phase: ['sawtooth', 55, 165, 0.9, 0.25],
  victory: ['triangle', 330, 1320, 1, 0.35],
  defeat: ['triangle', 330, 41, 1.2, 0.35],
} as const satisfies Record<string, Tone>

/** Synthesises a sound for the HUD's feedback and for the fight's events, until its owner ends. */
export function playSounds(hud: Hud, session: Session): void {
  const { settings } = session
  const busyUntil = new Map<string, number>()
  let context: AudioContext | undefined

  function play(name: keyof typeof TONES, channel: 'effects' | 'menus'): void {
    const level = (settings.get('audio.master') * settings.get(`audio.${channel}`)) / 100 ** 2
    // Browsers allow no sound before a gesture.
    if (!level || navigator.userActivation?.hasBeenActive === false) return
    context ??= new AudioContext()
    if (context.state === 'suspended') void context.resume()
    const now = context.currentTime
    const [type, fromHz, toHz, seconds, gain] = TONES[name]
    // A volley is one sound, and not seven times as loud.
    if (now < (busyUntil.get(name) ?? 0)) return
    busyUntil.set(name, now + seconds / 2)
    const source = new OscillatorNode(context, { type })
    const envelope = new GainNode(context)
    source.frequency.setValueAtTime(fromHz, now).exponentialRampToValueAtTime(toHz, now + seconds)
    envelope.gain.setValueAtTime(gain * level, now).linearRampToValueAtTime(0, now + seconds)
    source.connect(envelope).connect(context.destination)
    source.start(now)
    source.stop(now + seconds)
  }
  const inFight = (name: keyof typeof TONES): void => {
    if (session.screen() === 'fight') play(name, 'effects')
  }

  onCleanup(hud.onFeedback(({ type }) => play(type, 'menus')))
  onCleanup(() => context?.close())
  session.on('fire', ({ owner }) => owner.kind === 'player' && inFight('fire'))
  session.on('damage', ({ target }) => target.kind === 'player' && inFight('hurt'))
  for (const name of ['kill', 'pickup', 'ability', 'phase', 'victory', 'defeat'] as const) {
    session.on(name, () => inFight(name))
  }
}
