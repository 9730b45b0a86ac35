export class Signal<Detail = void> {
  private readonly listeners = new Set<(detail: Detail) => void>();

  /** Gives the function that stops listening. */
  listen(listener: (detail: Detail) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  next(): Promise<Detail> {
    return new Promise((resolve) => {
      const stop = this.listen((detail) => {
        stop();
        resolve(detail);
      });
    });
  }

  send(detail: Detail): void {
    for (const listener of [...this.listeners]) listener(detail);
  }
}
