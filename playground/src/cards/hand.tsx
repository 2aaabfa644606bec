import { PresenceList, type Style, useHud } from 'solid-hud'
import { createSignal } from 'solid-js'
import { CARD, CardFace } from './card-face'
import type { Card, Duel } from './duel'

/** The degrees between neighbours, and how far the fan's ends hang down for the square of their place. */
const SPREAD = 4
const SAG = 3.5
const DURATION_MS = 320
/** The room that the tilted cards at the ends need. */
const MARGIN = 56

/** The fanned hand. It closes up when a card is played, and each card fades as one piece. */
export function Hand(props: { duel: Duel; onPlay: (card: Card) => void }) {
  const { screen } = useHud()
  const [noticed, setNoticed] = createSignal<Card>()
  const count = () => props.duel.hand.length
  const step = () => Math.min(CARD.width - 4, (screen.width - MARGIN - CARD.width) / Math.max(1, count() - 1))

  function fanned(card: Card, index: number): Style {
    const place = index - (count() - 1) / 2
    return {
      marginInline: (step() - CARD.width) / 2,
      rotate: place * SPREAD,
      translateY: place * place * SAG,
      zIndex: noticed() === card ? 1 : 0,
      isolation: 'isolate',
      transition: DURATION_MS,
    }
  }

  return (
    <PresenceList
      id="hand"
      each={props.duel.hand}
      itemKey={(card) => card.id}
      appear
      duration={DURATION_MS}
      enter={{ opacity: 0, translateX: -120, translateY: 80, scale: 0.7 }}
      exit={{ opacity: 0, translateY: -170, scale: 0.8, rotate: 0 }}
      rowStyle={fanned}
      style={{ flexDirection: 'row', justifyContent: 'center', height: CARD.height }}
    >
      {(card, index) => (
        <CardFace
          id={`card-${card().id}`}
          kind={card().kind}
          lacking={card().kind.cost - props.duel.energy}
          autoFocus={index() === 0}
          onPlay={() => props.onPlay(card())}
          onNotice={(isNoticed) => setNoticed(isNoticed ? card() : undefined)}
        />
      )}
    </PresenceList>
  )
}
