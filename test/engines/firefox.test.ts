import { testEngine } from './suite'

testEngine('firefox')
