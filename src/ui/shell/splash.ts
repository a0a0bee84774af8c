/** The card that index.html shows from the first paint until the game is ready. */
export class Splash {
  private readonly text: HTMLElement;
  private readonly bar: HTMLProgressElement;

  constructor(private readonly element: HTMLElement) {
    this.text = element.querySelector("p")!;
    this.bar = element.querySelector("progress")!;
  }

  /** The bar never runs backward. Once the world is drawn, the card shrinks and lets it show. */
  progress(share: number, text: string, worldDrawn: boolean): void {
    if (this.element.role === "alert") return;
    this.bar.value = Math.max(this.bar.value, share);
    this.text.textContent = text;
    this.element.classList.toggle("small", worldDrawn);
  }

  finish(): void {
    this.element.hidden = true;
  }

  fail(message: string): void {
    this.element.hidden = false;
    this.element.role = "alert";
    this.element.className = "splash";
    this.bar.hidden = true;
    this.text.textContent = message;
  }
}
