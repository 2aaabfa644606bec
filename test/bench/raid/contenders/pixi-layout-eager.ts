import type { Contender, Raid } from '../contest'
import createThrottled from './pixi-layout'

/** The same with no throttle, as a game needs if its labels size themselves and must not lag. */
export default (raid: Raid): Promise<Contender> => createThrottled(raid, 0)
