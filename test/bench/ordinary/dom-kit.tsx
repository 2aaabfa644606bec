import { BAR, MAX_AMOUNT } from './look'
import type { Member } from './signals'

/** An icon, two labels that size themselves, and a bar. */
export function MemberRow(props: { member: Member; icon: string }) {
  return (
    <div class="row panel">
      <img src={props.icon} />
      <span textContent={props.member.name} />
      <span textContent={props.member.amount()} />
      <div class="track">
        <div class="fill" style={{ width: `${(BAR.width * props.member.amount()) / MAX_AMOUNT}px` }} />
      </div>
    </div>
  )
}
