// An address in the MMREF-1 file's fields, which are narrower than ours.
import { refuse } from '../../../common/refusal.ts';
import * as messages from '../messages.ts';
import { plainCapitals } from './fixed-record.ts';

export interface PostalAddress {
  /** An apartment, a suite or an attention line. */
  readonly location: string;
  /** The street or the post office box. */
  readonly delivery: string;
  readonly city: string;
  readonly state: string;
  readonly zip: string;
  readonly extension: string;
}

const UNIT = String.raw`(?:(?:apt|apartment|suite|ste|unit|room|rm|floor|bldg|building)\b\.?|#)`;
const IS_LOCATION = new RegExp(String.raw`^(?:${UNIT}|c/o\b|attn\b|\d+(?:st|nd|rd|th) (?:floor|fl)\b)`, 'i');
const ENDS_WITH_UNIT = new RegExp(String.raw`^(.+?),? +(${UNIT} *\S+)$`, 'i');
const IS_STREET = /^(\d|p\.? ?o\.? box|box\b|rr\b|route\b)/i;

/** The Postal Service's own abbreviations. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  APARTMENT: 'APT',
  AVENUE: 'AVE',
  BOULEVARD: 'BLVD',
  BUILDING: 'BLDG',
  CIRCLE: 'CIR',
  COURT: 'CT',
  DRIVE: 'DR',
  EXPRESSWAY: 'EXPY',
  HEIGHTS: 'HTS',
  HIGHWAY: 'HWY',
  LANE: 'LN',
  PARKWAY: 'PKWY',
  PLACE: 'PL',
  ROAD: 'RD',
  SQUARE: 'SQ',
  STREET: 'ST',
  SUITE: 'STE',
  TERRACE: 'TER',
  NORTH: 'N',
  SOUTH: 'S',
  EAST: 'E',
  WEST: 'W',
  NORTHEAST: 'NE',
  NORTHWEST: 'NW',
  SOUTHEAST: 'SE',
  SOUTHWEST: 'SW',
};

export const abbreviated = (text: string): string =>
  plainCapitals(text)
    .replace(/[.,]/g, '')
    .replace(/[A-Z]+/g, (word) => ABBREVIATIONS[word] ?? word);

function streetLines(lines: readonly string[], width: number): Pick<PostalAddress, 'location' | 'delivery'> {
  const [first = '', second] = lines;
  if (second === undefined) {
    const [, street = first, unit = ''] = (first.length > width && ENDS_WITH_UNIT.exec(first)) || [];
    return { location: unit, delivery: street };
  }
  const streetIsFirst =
    !IS_LOCATION.test(first) && (IS_LOCATION.test(second) || (IS_STREET.test(first) && !IS_STREET.test(second)));
  return streetIsFirst ? { location: second, delivery: first } : { location: first, delivery: second };
}

export function postalAddress(whose: string, address: readonly string[], width: number): PostalAddress {
  const [, city = '', state = '', zip = '', extension = ''] =
    /^(.+?),? +([A-Za-z]{2}) +(\d{5})(?:-?(\d{4}))?$/.exec(address.at(-1) ?? '') ??
    refuse(messages.needsCityLine(whose));
  return { ...streetLines(address.slice(0, -1).filter(Boolean), width), city, state, zip, extension };
}
