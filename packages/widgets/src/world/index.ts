export {
  DamageNumbers,
  type DamageNumbersHandle,
  type DamageNumbersProps,
  type DamageOptions,
} from './damage-numbers'
export { Nameplate, type NameplateProps } from './nameplate'
export type { Projection, ScreenPoint, WorldObject, WorldPoint } from './projection'
export { SpeechBubble, type SpeechBubbleProps } from './speech-bubble'
export { type AnchorProps, WorldAnchor, type WorldAnchorProps } from './world-anchor'
