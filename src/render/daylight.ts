import { Color, Vector3 } from "three";
import { smoothstep } from "../math/scalar.js";
import type { Look } from "./looks.js";
import { NIGHT } from "./night.js";

const TONES = ["zenith", "horizon", "sun", "skyLight", "groundLight", "cloudLight", "shade"] as const;
type Tone = (typeof TONES)[number];

/** The tones, in the order above, by the sine of the sun's height. Above the last they turn into the landscape's own. */
const TWILIGHT: [height: number, ...tones: string[]][] = [
  [-0.3, "#101c48", "#304a84", "#8098dc", "#8094f0", "#4c5890", "#48588c", "#6c80b4"],
  [-0.1, "#1f2f70", "#7c6a9e", "#000000", "#a8acf4", "#6c6490", "#b0708c", "#7c7cb0"],
  [0.02, "#3f5aa8", "#f0a080", "#ffa060", "#bcc0f8", "#94746c", "#ffa888", "#c8a8b4"],
  [0.2, "#4a84d4", "#f6d8b4", "#ffd8a0", "#c4d4ff", "#a8946c", "#ffe6cc", "#f4e4dc"],
];
/** The sine of the sun's height in full day, and where the moon takes over from it. Neither gives any light there. */
const [FULL_DAY, MOONRISE] = [0.5, TWILIGHT[1][0]];
/** Light comes from no lower than this, or level ground would get none and shadows would have no end. */
const LOWEST_LIGHT = 0.34;

/**
 * The light of the view being drawn, as uniforms. `sun` is the colour of the sun or of the moon, whichever shines from
 * `lightDirection`. `shade` multiplies what no lamp of the scene reaches, such as water and smoke.
 */
export const DAYLIGHT = {
  ...(Object.fromEntries(TONES.map((tone) => [tone, { value: new Color() }])) as Record<Tone, { value: Color }>),
  sunDirection: { value: new Vector3() },
  moonDirection: { value: new Vector3() },
  lightDirection: { value: new Vector3() },
  night: NIGHT,
};

/** The sun rises at 6 toward +X and sets at 18. At both it is a little ahead of the pad, where a driver sees it. */
function placeSun(direction: Vector3, hour: number): void {
  const angle = ((hour - 6) * Math.PI) / 12;
  direction.set(Math.cos(angle), 0.9 * Math.sin(angle), 0.45 - 0.8 * Math.abs(Math.sin(angle))).normalize();
}

export function setDaylight(look: Look, hour: number): void {
  const { sunDirection, moonDirection, lightDirection } = DAYLIGHT;
  placeSun(sunDirection.value, hour);
  // Low and ahead, so that it is in the picture for most of the night.
  moonDirection.value
    .copy(sunDirection.value)
    .multiply(new Vector3(-0.8, -0.36, 0))
    .setZ(0.75)
    .normalize();
  const height = sunDirection.value.y;
  const light = lightDirection.value.copy((height > MOONRISE ? sunDirection : moonDirection).value);
  light.setY(Math.max(light.y, LOWEST_LIGHT)).normalize();
  NIGHT.value = 1 - smoothstep(-0.16, 0.1, height);

  const day = { ...look, cloudLight: "#ffffff", shade: "#ffffff" };
  const next = new Color();
  TONES.forEach((tone, i) => {
    const color = DAYLIGHT[tone].value.set(TWILIGHT[0][i + 1]);
    TWILIGHT.forEach(([from], step) => {
      const above = TWILIGHT.at(step + 1);
      color.lerp(next.set(above?.[i + 1] ?? day[tone]), smoothstep(from, above?.[0] ?? FULL_DAY, height));
    });
    // With no air there is no colour in the sky, and none in a low sun.
    if (!look.space) return;
    if (tone === "sun" && height > MOONRISE) color.set(look.sun).multiplyScalar(smoothstep(MOONRISE, 0.1, height));
    else if (tone !== "sun" && tone !== "shade") color.set(day[tone]);
  });
}
