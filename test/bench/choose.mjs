// Turns the command's flags into a list of subjects: contenders in scenes, and scenarios.
import { dirname } from 'node:path'
import { root } from '../../scripts/source-config.mjs'
import { filesUnder } from '../../scripts/workspace.mjs'
import { SCENES, SCREEN } from './scenes.mjs'

const OURS = 'solid-hud'
const GROWTH = 10

const filesIn = (folder) =>
  filesUnder(`${root}test/bench/${folder}`, /^[^/]+\.tsx?$/).map((file) => ({
    name: file.replace(/\.tsx?$/, ''),
    path: `${folder}/${file}`,
  }))

function contendersOf({ name: scene, contest, count, nodes, peers, screenFor }) {
  const files = filesIn(`${dirname(contest)}/contenders`)
  // Ours comes first, since the others are compared with it.
  files.sort((a, b) => (b.name === OURS) - (a.name === OURS))
  return files.map((file) => ({
    ...file,
    scene,
    adapter: contest,
    count,
    nodes,
    screenFor,
    isUsual: [OURS, ...peers].includes(file.name),
  }))
}

/** `fail` is called with a sentence if the flags make no sense. */
export function chooseSubjects({ only, count, all, quick, against }, fail) {
  const scenarios = filesIn('scenarios').map((file) => ({
    ...file,
    scene: 'scenarios',
    adapter: 'page/scenario.ts',
    isUsual: true,
  }))
  const every = [...SCENES.flatMap(contendersOf), ...scenarios]
  const scenes = new Set(every.map(({ scene }) => scene))
  const names = new Set(every.map(({ name }) => name))
  const words = only?.split(',') ?? []
  const unknown = words.find((word) => !scenes.has(word) && !names.has(word))
  if (unknown !== undefined)
    fail(`There is no "${unknown}". --only takes: ${[...scenes, ...names].join(', ')}.`)
  if (count !== undefined && !(Number.isInteger(Number(count)) && count > 0))
    fail('--count takes a whole number.')

  const wantedScenes = words.filter((word) => scenes.has(word))
  const wantedNames = words.filter((word) => names.has(word))
  function isWanted({ scene, name, isUsual }) {
    if (wantedScenes.length && !wantedScenes.includes(scene)) return false
    if (wantedNames.length) return wantedNames.includes(name)
    return against ? name === OURS : all || isUsual
  }
  const sized = (subject, size) => ({ ...subject, count: size, screen: subject.screenFor?.(size) ?? SCREEN })
  const usual = every
    .filter(isWanted)
    .map((subject) => sized(subject, subject.count && Number(count ?? subject.count)))
  if (quick || against || count) return usual
  const grown = usual.filter(({ name, count: size }) => size && (all || name === OURS))
  return [...usual, ...grown.map((subject) => ({ ...sized(subject, subject.count * GROWTH), isGrown: true }))]
}
