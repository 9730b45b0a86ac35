// Every sound is made here, from oscillators and noise. Nothing sounds before the user's first gesture.
import { settings } from './storage/settings.ts';

interface Voices {
  readonly context: AudioContext;
  readonly noise: AudioBuffer;
  /** The print head's buzz runs all the time, and this lets it be heard. */
  readonly head: GainNode;
}

let voices: Voices | undefined;

function noiseSource(
  { context, noise }: Pick<Voices, 'context' | 'noise'>,
  frequency: number,
): { source: AudioBufferSourceNode; output: AudioNode } {
  const source = new AudioBufferSourceNode(context, { buffer: noise, loop: true });
  return { source, output: source.connect(new BiquadFilterNode(context, { type: 'bandpass', frequency, Q: 1.2 })) };
}

function makeVoices(): Voices {
  const context = new AudioContext();
  const noise = new AudioBuffer({ length: context.sampleRate, sampleRate: context.sampleRate });
  noise.copyToChannel(
    Float32Array.from({ length: noise.length }, () => Math.random() * 2 - 1),
    0,
  );
  const head = new GainNode(context, { gain: 0 });
  head.connect(context.destination);
  // The pins fire about nine times for each character, and the characters beat against that.
  const beat = new GainNode(context, { gain: 0.6 });
  const pins = new OscillatorNode(context, { type: 'sawtooth', frequency: 720 });
  const characters = new OscillatorNode(context, { type: 'square', frequency: 80 });
  const hiss = noiseSource({ context, noise }, 3200);
  pins.connect(new BiquadFilterNode(context, { type: 'highpass', frequency: 1100 })).connect(beat);
  hiss.output.connect(beat).connect(head);
  characters.connect(new GainNode(context, { gain: 0.4 })).connect(beat.gain);
  for (const source of [pins, characters, hiss.source]) source.start();
  return { context, noise, head };
}

export function listenForFirstGesture(): void {
  const wake = (): void => {
    if (!settings.sound || voices?.context.state === 'running') return;
    // Making the context takes long enough to be felt, so it waits until the key has been answered.
    setTimeout(() => void (voices ??= makeVoices()).context.resume(), 200);
  };
  for (const event of ['keydown', 'click']) addEventListener(event, wake, { capture: true });
}

/** A sound that cannot be heard now is dropped, and never kept for later. */
const audible = (): Voices | undefined =>
  settings.sound && !document.hidden && voices?.context.state === 'running' ? voices : undefined;

function fading(
  { context }: Voices,
  source: AudioScheduledSourceNode,
  output: AudioNode,
  volume: number,
  seconds: number,
): void {
  const gain = new GainNode(context, { gain: volume });
  gain.gain.setTargetAtTime(0, context.currentTime + seconds * 0.6, seconds / 8);
  output.connect(gain).connect(context.destination);
  source.start();
  source.stop(context.currentTime + seconds * 1.5);
}

export function beep(): void {
  const now = audible();
  if (!now) return;
  const tone = new OscillatorNode(now.context, { type: 'square', frequency: 1000 });
  fading(now, tone, tone, 0.05, 0.2);
}

function knock(frequency: number, volume: number, seconds: number): void {
  const now = audible();
  if (!now) return;
  const { source, output } = noiseSource(now, frequency);
  fading(now, source, output, volume, seconds);
}

export const keyClick = (): void => knock(2600, 0.12, 0.012);
export const headLoad = (): void => knock(420, 0.5, 0.035);
export const lineFeed = (): void => knock(190, 0.55, 0.045);

/** Sounds for a little longer than a frame, so that it stops by itself when the frames do. */
export function strike(): void {
  const now = audible();
  if (!now) return;
  const { gain } = now.head;
  const time = now.context.currentTime;
  gain
    .cancelScheduledValues(time)
    .setTargetAtTime(0.07, time, 0.002)
    .setTargetAtTime(0, time + 0.024, 0.004);
}
