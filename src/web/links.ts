// What the address can ask for, after its #. None of it touches the user's own diskettes.

export interface Link {
  readonly lesson?: string;
  readonly exercise?: string;
  /** A packed key script. */
  readonly script?: string;
  /** Counts from 1. */
  readonly step?: number;
  readonly sample?: string;
  /** One that this browser keeps, and that is not finished. */
  readonly recording?: string;
  readonly embed: boolean;
}

export function readLink(): Link {
  const asked = new URLSearchParams(`${location.hash.slice(1)}&${location.search.slice(1)}`);
  const text = (name: string): string | undefined => asked.get(name) ?? undefined;
  const step = Math.floor(Number(text('step')));
  // Another site's page can draw over this one, so a framed page never gets the user's own diskettes.
  return {
    lesson: text('lesson'),
    exercise: text('exercise'),
    script: text('script'),
    step: step >= 1 ? step : undefined,
    sample: text('sample'),
    recording: text('recording'),
    embed: asked.has('embed') || window.top !== window,
  };
}

export const linkTo = (fields: Record<string, string>): string =>
  `${location.href.replace(/[?#].*/, '')}#${new URLSearchParams(fields).toString()}`;

/** So that a reload comes back to the same thing. */
export const rememberLink = (fields: Record<string, string>): void => history.replaceState(null, '', linkTo(fields));

export const forgetLink = (): void => history.replaceState(null, '', location.pathname);
