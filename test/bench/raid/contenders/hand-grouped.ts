import type { Raid } from '../contest'
import handPlaced from './hand-placed'

/** A change rebuilds only its own row's batch, for the price of a draw call for each row. */
export default (raid: Raid) => handPlaced(raid, true)
