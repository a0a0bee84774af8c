import { createElement, type IconNode } from "lucide";

export type Child = Node | string | false | undefined;
type Props<Tag extends keyof HTMLElementTagNameMap> = Partial<
  Omit<HTMLElementTagNameMap[Tag], "style" | "innerHTML" | "outerHTML">
>;

/** Makes an element. Strings become text nodes, never markup, so a player's words are safe anywhere. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  props: Props<Tag> | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(
    Object.assign(document.createElement(tag), typeof props === "string" ? { className: props } : props),
    ...children,
  );
}

export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

export function icon(shape: IconNode): SVGElement {
  return createElement(shape, { "aria-hidden": "true", class: "icon" });
}

export function button(className: string, onClick: () => unknown, ...children: Child[]): HTMLButtonElement {
  const element = el("button", { className, type: "button" }, ...children);
  element.onclick = (event) => {
    // After a click by pointer, Enter and Space must still reach the game.
    if (event.detail > 0 && !element.closest("dialog")) element.blur();
    void onClick();
  };
  // A tap makes no click while another finger is down, such as a thumb on the stick.
  element.addEventListener("touchend", (event) => {
    const [{ clientX, clientY }] = event.changedTouches;
    if (event.touches.length === 0 || !element.contains(document.elementFromPoint(clientX, clientY))) return;
    event.preventDefault();
    element.click();
  });
  return element;
}

/** Names a control whose words are not on it, for screen readers and as a tooltip. */
export function labelled<Control extends HTMLElement>(label: string, control: Control): Control {
  control.ariaLabel = label;
  control.title = label;
  return control;
}

export function iconButton(label: string, shape: IconNode, onClick: () => unknown): HTMLButtonElement {
  return labelled(label, button("icon-button", onClick, icon(shape)));
}

export function setPressed(element: HTMLElement, pressed: boolean): void {
  element.ariaPressed = String(pressed);
}

/** For a panel that decides on every frame: setting it to what it is would still touch the DOM. */
export function setHidden(element: HTMLElement, hidden: boolean): void {
  if (element.hidden !== hidden) element.hidden = hidden;
}

export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function dropdown(
  label: string,
  choices: readonly (readonly [value: string, text: string])[],
  value: string,
  onChange: (value: string) => unknown,
): HTMLSelectElement {
  const select = el(
    "select",
    { ariaLabel: label },
    ...choices.map(([each, text]) => el("option", { value: each }, text)),
  );
  select.value = value;
  let byPointer = false;
  select.onpointerdown = () => (byPointer = true);
  select.onchange = () => {
    // A list that kept the focus would swallow the driving keys. One reached by Tab keeps it, to be stepped through.
    if (byPointer && !select.closest("dialog")) select.blur();
    byPointer = false;
    void onChange(select.value);
  };
  return select;
}

/** A labelled row of a form. */
export function field(label: string, ...controls: Child[]): HTMLElement {
  return el("label", "field", el("span", {}, label), ...controls);
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A part of the interface. */
export interface Panel {
  element: HTMLElement;
  /** Runs on every frame. What need not be drawn that often goes through `follow`. */
  update(now: number): void;
}
