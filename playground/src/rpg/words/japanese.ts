// Model-translated, and not reviewed by a native speaker. It keeps to kana and simple kanji, which read well at 8 pixels.
import type { Messages } from 'solid-hud'
import type { ENGLISH } from './english'

export const JAPANESE: typeof ENGLISH & { hud: Messages } = {
  hud: { dialogue: { history: 'きろく' }, common: { close: 'とじる' } },
  title: 'アザミの村',
  level: 'Lv {level}',
  health: '体力',
  experience: 'けいけんち',
  gold: 'ゴールド',
  hints: {
    move: 'あるく',
    attack: 'こうげき',
    talk: 'はなす',
    potion: 'のむ',
    pause: 'ポーズ',
    buy: 'かう',
    leave: 'やめる',
  },
  people: { elder: 'モードばあさま', merchant: 'ピップ' },
  elder: {
    greeting: 'おお、{name}や！<pause/>また<slime>スライム</slime>が わしのアザミを 食べておるのじゃ。',
    request: '東の草原から おいはらって くれんかのう？',
    reward: 'やつらは コインを のみこんでおる。たおせば その<gold>ゴールド</gold>は おまえのものじゃ。',
    advance: 'しっかりしておるのう。ほれ、<gold>{coins}ゴールド</gold>じゃ。これいじょうは 出せんぞ。',
    refusal: '<slow>そうか……</slow><pause/>ならば 冬のあいだ ずっと<angry>イラクサのスープ</angry>じゃ！',
    thanks: 'ありがたい！出かける前に ピップの店に よるとよい。くすりで いたむのは さいふだけじゃ。',
  },
  answers: {
    accept: 'まかせて！',
    ask: 'ごほうびは あるの？',
    haggle: '先に はらってよ。',
    refuse: 'また こんどね。',
  },
  shop: {
    title: 'ピップの店',
    greeting: 'ゆっくり 見ていってね！',
    bought: 'まいど ありがとう！',
    tooDear: 'ゴールドが たりないよ。',
    soldOut: 'それは もう ないんだ。',
    sold: 'うりきれ',
    owned: '{count, plural, =0 {} other {#こ もっている}}',
  },
  wares: {
    potion: { name: '赤いくすり', about: 'ハートを2つ なおす。\nアザミの あじがする。' },
    boots: { name: 'はやてのブーツ', about: 'どんな道でも 1.5ばい はやく あるける。' },
    sword: { name: 'はがねのつるぎ', about: 'スライムを いちげきで たおせる。' },
    shield: { name: 'カシのたて', about: 'スライムのダメージを 半分にする。' },
    heart: { name: 'ハートのおまもり', about: 'ハートが1つ ふえて、すべて かいふくする。' },
  },
  news: { levelUp: 'レベルアップ！', fainted: '家で 目がさめた……' },
  pause: {
    title: 'ポーズ',
    resume: 'つづける',
    name: 'なまえ',
    language: 'ことば',
    textSpeed: '文字のはやさ',
    hints: 'ヒントを出す',
    manual: 'マニュアル',
  },
}
