// The art of the HUD.
import type { Texture } from 'pixi.js'
import { createSheet, drawing, recolored } from './sheet'

const WINDOW = drawing(
  `
  .kkkkk............kkkkk.
  kyyyyokkkkkkkkkkkkyyyyok
  kywroonnoNnnoNnnoyywrook
  kyrRooNnnoNnnoNnnoyrRook
  kyooookkkkkkkkkkkkyooook
  .kookkuuuuuuuuuuuukkook.
  .knNkuuuuuuuuuuuuuukNnk.
  .knnkuuuuuuuuuuuuuuknnk.
  .konkuuUuuuuuUuuuuuknok.
  .kNokuuuuuuuuuuuuuukoNk.
  .knNkuuuuuuuuuuuuuukNnk.
  .knnkuuuuuUuuuuuUuuknnk.
  .konkuuuuuuuuuuuuuuknok.
  .kNokuuuuuuuuuuuuuukoNk.
  .knNkuuUuuuuuUuuuuukNnk.
  .knnkuuuuuuuuuuuuuuknnk.
  .konkuuuuuuuuuuuuuuknok.
  .kNokuuuuuUuuuuuUuukoNk.
  .kyykkuuuuuuuuuuuukkyyk.
  kyyyyokkkkkkkkkkkkyyyyok
  kywroonnoNnnoNnnoyywrook
  kyrRooNnnoNnnoNnnoyrRook
  kyooookkkkkkkkkkkkyooook
  .kkkkk............kkkkk.`,
  6,
)

const BUTTON = drawing(
  `
  .kkkkk.
  koooook
  knnnnnk
  knnnnnk
  knnnnnk
  kNNNNNk
  .kkkkk.`,
  3,
)

const WELL = drawing(
  `
  .iiiii.
  ikkkkki
  ikkkkki
  ikkkkki
  ikkkkki
  ikkkkki
  .iiiii.`,
  3,
)

const HEART = drawing(`
  .kkk.kkk.
  kpwrkrrrk
  kprrrrrRk
  krrrrrrRk
  .krrrrRk.
  ..krrRk..
  ...kRk...
  ....k....`)

const DRAWINGS = {
  window: WINDOW,
  button: BUTTON,
  buttonLit: recolored(BUTTON, { o: 'y', n: 'o', N: 'n' }),
  buttonDown: recolored(BUTTON, { o: 'N', N: 'n' }),
  well: WELL,
  wellLit: recolored(WELL, { i: 'y' }),
  row: recolored(WELL, { i: '.', k: '.' }),
  rowLit: recolored(WELL, { k: 'i' }),
  plate: recolored(WELL, { i: 'k', k: 'u' }),
  heart: HEART,
  heartEmpty: recolored(HEART, { p: 'i', w: 'i', r: 'u', R: 'u' }),
  heartHalf: drawing(`
    .kkk.kkk.
    kpwrkuuuk
    kprrruuuk
    krrrruuuk
    .krrruuk.
    ..krruk..
    ...kRk...
    ....k....`),
  barFrame: drawing('.kkkkk. koyyyok ko...ok ko...ok ko...ok knnnnnk .kkkkk.', 3),
  barTrack: drawing('....... ....... ..kkk.. ..uuu.. ..uuu.. ....... .......', 3),
  barFill: drawing('cccw bbbc BBBb'),
  hand: drawing(`
    ..kkkk........
    kkwwwwkkkkkkk.
    kbkwwwwwwwwwwk
    kbkwwwwWkkkkk.
    kbkwwwwwwk....
    kbkwwwWkk.....
    kBkWwwwwk.....
    kkkkWWWk......
    ....kkk.......`),
  more: drawing('kkkkkkk kyyyyyk .kyyok. ..kok.. ...k...'),
  coin: drawing('..kkk.. .kyyyk. kywyyok kywoyok kyyoyok kyyyyok .koook. ..kkk..'),
  potion: drawing(`
    ....kkkk....
    ....knnk....
    ...kkkkkk...
    ....kcck....
    ...kccwck...
    ..kcccccck..
    .krwrrrrrRk.
    .krwrrrprRk.
    .krrrrrrrRk.
    .krrrprrRRk.
    ..kRRRRRRk..
    ...kkkkkk...`),
  boots: drawing(`
    ..kkkkkk....
    ..kooook.kk.
    ..knnnNkkwwk
    ..knnnNkwwk.
    ..knnnNwwWk.
    ..knnnNkkk..
    ..knnnNk....
    .kknnnNk....
    knnnnnNk....
    knnnnNNk....
    kNNNkNNk....
    .kkk.kk.....`),
  sword: drawing(`
    .........kkk
    ........kwwk
    .......kwwWk
    ......kwwWk.
    .....kwwWk..
    .kk.kwwWk...
    .kykwwWk....
    ..kyyWk.....
    ..knyok.....
    .knNkook....
    kyNk.kkk....
    kkk.........`),
  shield: drawing(`
    .kkkkkkkkkk.
    kWwwwwwwwWzk
    kWnnnoonnNzk
    kWnnnoonnNzk
    kWoooyyooozk
    kWoooyyooozk
    kWnnnoonnNzk
    .kWnnoonNzk.
    .kWnnooNNzk.
    ..kWNooNzk..
    ...kzzzzk...
    ....kkkk....`),
  charm: drawing(`
    ....kkkk....
    ...ky..yk...
    .kkkkyykkkk.
    kyyyykkyyyok
    kypwryyrrrok
    kyprrrrrrRok
    kyrrrrrrrRok
    .kyrrrrrRok.
    ..kyrrrRok..
    ...kyRRok...
    ....kook....
    .....kk.....`),
}

export type InterfaceArt = Record<keyof typeof DRAWINGS, Texture>

export const createInterfaceArt = (): InterfaceArt => createSheet(DRAWINGS)
