// The people and the slimes.
import type { Texture } from 'pixi.js'
import { createSheet, drawing, recolored } from './sheet'

const HERO_TOP = `
  ...kkkkkk...
  ..knnnnnnk..
  .knonnnnnnk.
  .krrrrrrrrkk
  .knssssssnkr
  .kNskssksNk.
  .ksskssksk..
  ..kssssssk..
  ..kbbwwbbk..
  .kbbbbbbbBk.
  ksBbbbbbbBsk
  .kkNNyyNNkk.
  ..kbbbbBBk..`

const ELDER = drawing(`
  ....kkkk....
  ...kwwWWk...
  ..kkwwwWkk..
  .kwwwwwwwWk.
  .kwssssssWk.
  .kWskssksWk.
  .kkpsssspkkk
  ..ksssssskok
  .kvvwwwwvvnk
  kvvvvwwvvVsk
  ksVvvvvvVknk
  .kVvvvvvVknk
  .kVvvvvVVknk
  .kVVVVVVVknk
  ..kkkkkkk.k.`)

const MERCHANT = drawing(`
  ...kkkkkk...
  ..kgglgggk..
  .kGgggggggk.
  kkyyyyyyyykk
  .kossssssok.
  .koskssksok.
  .kssssssssk.
  .ksoooooosk.
  ..kkosssok..
  .krrwwwwrrk.
  ksRrwwwwrRsk
  .kkwwwwwwkk.
  ..kwwwwWWk..
  ..kNNkkNNk..
  ...kk..kk...`)

const SLIME = drawing(`
  ....kkkk....
  ..kkvvvvkk..
  .kvwwvvvvvk.
  .kvwvvvvvVk.
  kvvvkvvkvvVk
  kvvvkvvkvvVk
  kvvvvvvvvVVk
  kVVvvvvVVVVk
  .kkkkkkkkkk.`)

const DRAWINGS = {
  hero: drawing(`${HERO_TOP} ..kNNkkNNk.. ...kk..kk...`),
  heroStep: drawing(`${HERO_TOP} .kNNk..kNNk. ..kk....kk..`),
  elder: ELDER,
  merchant: MERCHANT,
  slime: SLIME,
  slimeHurt: recolored(SLIME, { v: 'w', V: 'W' }),
  slash: drawing('www.... .cwww.. ...cww. ....cww ....cww ....cww ....cww ...cww. .cwww.. www....'),
}

export type FigureArt = Record<keyof typeof DRAWINGS, Texture>

export const createFigureArt = (): FigureArt => createSheet(DRAWINGS)
