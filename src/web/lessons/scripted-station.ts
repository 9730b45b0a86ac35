import type { Session } from '../../jobs/session.ts';
import { scratchStation, type Station } from '../station.ts';

/** For a session that has been under way: what it has printed is in the tray. */
export function stationTakingUp(session: Session): Station {
  const station = scratchStation(session, true);
  for (const printout of session.printer.printouts) void station.tray.add(printout, session.clock.now(), false);
  return station;
}
