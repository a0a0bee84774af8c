// Form rows for inspectors. Each reports a value once the player has settled on it, so that one gesture is one edit.
import type { Setting } from "../../machine/definition.js";
import { clamp } from "../../math/scalar.js";
import { nameOfAction } from "../../modes/drive/control-hints.js";
import { dropdown, el, field } from "./dom.js";

/** Lets go of the focus after a pointer's use, so that the keys go back to the game. */
function releasingFocus<Input extends HTMLElement>(input: Input): Input {
  input.onpointerup = () => setTimeout(() => input.blur());
  return input;
}

/** Enter ends the typing and Escape undoes it. Both give the keys back to the game. */
export function leavingOnEnter(box: HTMLInputElement): HTMLInputElement {
  let before = box.value;
  box.onfocus = () => (before = box.value);
  box.onkeydown = ({ key }) => {
    if (key === "Escape") box.value = before;
    if (key === "Enter" || key === "Escape") box.blur();
  };
  return box;
}

export function checkField(
  label: string,
  checked: boolean | undefined,
  onChange: (checked: boolean) => void,
): HTMLElement {
  const box = releasingFocus(
    el("input", { type: "checkbox", checked: checked ?? false, indeterminate: checked === undefined }),
  );
  box.onchange = () => onChange(box.checked);
  return field(label, box);
}

/** Text that is not a number is put back as it was. */
export function numberBox(
  label: string,
  value: number | undefined,
  onChange: (value: number) => void,
  [min, max] = [-Infinity, Infinity],
): HTMLInputElement {
  const shown = value === undefined ? "" : String(Number(value.toFixed(3)));
  const box = el("input", { type: "number", step: "any", value: shown, placeholder: "mixed", ariaLabel: label });
  box.onchange = () => {
    if (Number.isFinite(box.valueAsNumber)) onChange(clamp(box.valueAsNumber, min, max));
    else box.value = shown;
  };
  return leavingOnEnter(box);
}

/** No value means that the things being edited differ. */
export function settingField(
  setting: Setting,
  value: number | boolean | string | undefined,
  onChange: (value: number | boolean | string) => void,
): HTMLElement {
  const { label } = setting;
  if ("choices" in setting)
    return field(
      label,
      dropdown(
        label,
        setting.choices.map((choice) => [choice, nameOfAction(choice).replace(/^./, (first) => first.toUpperCase())]),
        String(value),
        onChange,
      ),
    );
  if (!("min" in setting)) return checkField(label, value as boolean | undefined, onChange);
  const { min, max, step, unit } = setting;
  const box = numberBox(label, value as number | undefined, onChange, [min, max]);
  const slider = releasingFocus(
    el("input", {
      type: "range",
      min: String(min),
      max: String(max),
      step: String(step),
      ariaLabel: `${label} slider`,
    }),
  );
  slider.value = String(value ?? setting.default);
  slider.oninput = () => (box.value = slider.value);
  slider.onchange = () => onChange(slider.valueAsNumber);
  return el("div", "slider-field", el("span", {}, unit ? `${label}, ${unit}` : label), box, slider);
}
