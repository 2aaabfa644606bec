// The project's own lint rules, which keep each effect in a statement of its own.

/** Whether an expression is a whole statement, or the start or the step of a `for`. */
function standsAlone(node) {
  const { parent } = node
  if (parent.type === 'ExpressionStatement') return true
  return parent.type === 'ForStatement' && parent.test !== node
}

const noNestedAssignment = {
  create: (context) => ({
    AssignmentExpression(node) {
      if (!standsAlone(node))
        context.report({ node, message: 'Give this assignment a statement of its own.' })
    },
  }),
}

const noCommaExpression = {
  create: (context) => ({
    SequenceExpression(node) {
      context.report({ node, message: 'Write a statement for each effect, not a comma expression.' })
    },
  }),
}

const noNumberedQueue = {
  create: (context) => ({
    MemberExpression(node) {
      const owner = node.object.property?.name ?? node.object.name
      if (node.computed && owner === 'queues') context.report({ node, message: 'Take a queue by its name.' })
    },
  }),
}

const NAME_VARIABLES = new Set(['key', 'name', 'property', 'other'])
const NAME_TESTS = new Set(['startsWith', 'endsWith', 'includes', 'match', 'search'])

/** For the code that handles style properties, where a property's name is held in a variable of these names. */
const noPatternOnPropertyName = {
  create: (context) => ({
    CallExpression(node) {
      const { object, property } = node.callee
      const isTested = property?.name === 'test' && NAME_VARIABLES.has(node.arguments[0]?.name)
      const isSearched = NAME_TESTS.has(property?.name) && NAME_VARIABLES.has(object.name)
      if (isTested || isSearched) {
        context.report({ node, message: "Look the property up in the table, and don't match its name." })
      }
    },
  }),
}

export default {
  meta: { name: 'solid-hud' },
  rules: {
    'no-comma-expression': noCommaExpression,
    'no-nested-assignment': noNestedAssignment,
    'no-numbered-queue': noNumberedQueue,
    'no-pattern-on-property-name': noPatternOnPropertyName,
  },
}
