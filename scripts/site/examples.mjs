// Turns a story of the gallery into an example: a module whose default export is a component, with no scaffolding.
import { readFileSync } from 'node:fs'
import ts from 'typescript-5'
import { root } from '../source-config.mjs'
import { filesUnder } from '../workspace.mjs'

const STORIES = `${root}playground/src/stories`
const STORY_INDENT = /^ {2}/gm
const WHOLE_ICON_SET = "import { icons as gameIcons } from '@iconify-json/game-icons'"

const fieldOf = (object, name) => object.properties.find((property) => property.name?.getText() === name)

function constantsOf(controls, parameter) {
  if (!parameter) return ''
  const values = (controls?.initializer.properties ?? []).map(
    ({ name, initializer }) =>
      `  ${name.getText()}: ${fieldOf(initializer, 'value').initializer.getText()},\n`,
  )
  return `const ${parameter.name.getText()} = {\n${values.join('')}} as const\n\n`
}

function bodyOf({ body }) {
  if (ts.isBlock(body)) return body.getText().replace(STORY_INDENT, '')
  return `{\n  return ${body.getText()}\n}`
}

/** Gives `{ title, group, theme, code, imports }`. `imports` are the names that it takes from solid-hud. */
export function exampleOf(source) {
  const file = ts.createSourceFile('story.tsx', source, ts.ScriptTarget.Latest, true, ts.ScriptKind.TSX)
  const exported = file.statements.find(ts.isExportAssignment)
  const [story] = exported.expression.arguments
  const render = fieldOf(story, 'render')
  const component = ts.isPropertyAssignment(render) ? render.initializer : render
  const head = source
    .slice(0, exported.getStart())
    .replace(/^import \{ defineStory \}.*\n/m, '')
    .replace("import gameIcons from 'virtual:game-icons'", WHOLE_ICON_SET)
  const ours = file.statements.find((each) => each.moduleSpecifier?.text === 'solid-hud')
  const textOf = (name) => fieldOf(story, name)?.initializer.text
  return {
    title: textOf('title'),
    group: textOf('group'),
    theme: textOf('theme'),
    code: `${head}${constantsOf(fieldOf(story, 'controls'), component.parameters[0])}export default function Example() ${bodyOf(component)}\n`,
    imports: ours.importClause.namedBindings.elements.map(({ name }) => name.text),
  }
}

const squeeze = (words) => words.toLowerCase().replace(/[^a-z]/g, '')

/** Whether an example's title starts with a component's name, or has it as a word. */
export const isNamedFor = ({ title }, name) =>
  squeeze(title).startsWith(squeeze(name)) || title.split(/\W+/).includes(name)

/** Every story, with its `slug`. One that takes art from a game is not `isStandalone`. */
export function readExamples() {
  return filesUnder(STORIES, /\.story\.tsx$/).map((name) => {
    const example = exampleOf(readFileSync(`${STORIES}/${name}`, 'utf8'))
    return {
      ...example,
      slug: name.replace('.story.tsx', ''),
      isStandalone: !/from '\.\.?\//.test(example.code),
    }
  })
}
