import { Button, Column, Image, Modal, Row, Text, useHud, useTheme, useTranslate } from 'solid-hud'
import { For, type JSX, Show, createSignal } from 'solid-js'
import { PRICES, WARES, type Ware } from '../game/purse'
import { useRpg } from './context'

const PICTURES = {
  potion: 'potion',
  boots: 'boots',
  sword: 'sword',
  shield: 'shield',
  heart: 'charm',
} as const

function WareRow(props: { ware: Ware; onChoose(): void; onBuy(): void }): JSX.Element {
  const { game, art } = useRpg()
  const t = useTranslate()
  const theme = useTheme()
  const isSold = (): boolean => game.purse.isSoldOut(props.ware)
  const isDear = (): boolean => game.purse.gold() < PRICES[props.ware]
  return (
    <Row
      id={props.ware}
      gap={3}
      autoFocus={props.ware === WARES[0]}
      accessible={{ role: 'button' }}
      style={[theme.surface('item'), { height: 15, paddingInline: 3, alignItems: 'center' }]}
      onFocus={props.onChoose}
      onPointerEnter={({ currentTarget }) => currentTarget.focus()}
      // A finger cannot hover, so its tap only shows the ware.
      onPress={({ source }) => source === 'touch' || props.onBuy()}
    >
      <Image src={art[PICTURES[props.ware]]} style={{ opacity: isSold() ? 0.4 : 1 }} />
      <Text style={{ flexGrow: 1, color: isSold() ? theme.color.muted : undefined }}>
        {t(`wares.${props.ware}.name`)}
      </Text>
      <Show when={!isSold()} fallback={<Text style={{ color: theme.color.muted }}>{t('shop.sold')}</Text>}>
        <Text style={{ color: isDear() ? theme.color.danger : theme.color.accent }}>
          {PRICES[props.ware]}
        </Text>
        <Image src={art.coin} />
      </Show>
    </Row>
  )
}

function Counter(props: { onLeave(): void }): JSX.Element {
  const { game, art } = useRpg()
  const t = useTranslate()
  const { input } = useHud()
  const theme = useTheme()
  const [chosen, setChosen] = createSignal<Ware>('potion')
  const [remark, setRemark] = createSignal('greeting')
  const buy = (ware: Ware): string => setRemark(game.buy(ware))
  return (
    <>
      <Row gap={6} style={{ alignItems: 'stretch' }}>
        <Column gap={0} style={{ flexGrow: 1, paddingLeft: 8 }}>
          <For each={WARES}>
            {(ware) => <WareRow ware={ware} onChoose={() => setChosen(ware)} onBuy={() => buy(ware)} />}
          </For>
        </Column>
        <Column
          gap={2}
          style={[
            theme.surface('field'),
            { width: 104, padding: 5, alignItems: 'center', textAlign: 'center', pointerEvents: 'none' },
          ]}
        >
          <Image src={art[PICTURES[chosen()]]} style={{ width: 24, height: 24 }} />
          <Text style={{ flexGrow: 1 }}>{t(`wares.${chosen()}.about`)}</Text>
          <Text style={theme.text('caption')}>{t('shop.owned', { count: game.purse.count(chosen()) })}</Text>
        </Column>
      </Row>
      <Row gap={4} style={{ alignItems: 'center' }}>
        <Image src={art.merchant} />
        <Text id="remark" accessible={{ role: 'status' }} style={{ flex: 1 }}>
          {t(`shop.${remark()}`)}
        </Text>
        <Show when={input.mode === 'touch'}>
          <Button id="buy" onPress={() => buy(chosen())}>
            {t('hints.buy')}
          </Button>
        </Show>
        <Button
          id="leave"
          onPress={props.onLeave}
          onPointerEnter={({ currentTarget }) => currentTarget.focus()}
        >
          {t('hints.leave')}
        </Button>
      </Row>
    </>
  )
}

/** Pip's stall. */
export function Shop(): JSX.Element {
  const { game } = useRpg()
  const t = useTranslate()
  const close = (): void => game.show(undefined)
  return (
    <Modal
      id="shop"
      title={t('shop.title')}
      open={game.screen() === 'merchant'}
      onClose={close}
      style={{ width: 264, marginTop: 28 }}
    >
      <Counter onLeave={close} />
    </Modal>
  )
}
