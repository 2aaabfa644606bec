import { testEngine } from './suite'

testEngine('webkit')
