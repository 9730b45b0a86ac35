declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };

export const randomBytes = (count: number): Uint8Array => crypto.getRandomValues(new Uint8Array(count));
