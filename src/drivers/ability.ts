// What a driver can tell of a machine by looking at it.
import { findAssemblies, type Assembly, type PlacedBehavior } from "../machine/assembly.js";
import { findTurrets } from "../machine/turrets.js";
import { describeCraft, type Craft } from "../machine/wiring/seat.js";
import { has, thrustsOf } from "../machine/wiring/shared/flight.js";
import { isRunner, rollingDirectionOf } from "../machine/wiring/shared/rolling.js";
import { sizeOf } from "../math/bounds.js";
import { clamp, EARTH_GRAVITY, lerp, sum } from "../math/scalar.js";
import { cross, dot, sub, UNIT, type Vec3 } from "../math/vec3.js";
import type { MachineFacts } from "../sim/frame.js";

/** m/s² that full steering and full brakes ask of good tyres, and what a leaning machine corners at. */
const [CORNERING, BRAKING, LEANING] = [10.5, 9, 6];
/** The share of the acceleration that would tip a machine which the assist allows. */
const TIP_MARGIN = 0.63;
/** The tangent of the steering lock, and the m of wheelbase under which it counts for no more. */
const [LOCK, SHORTEST_BASE] = [0.65, 1.5];
/** m/s that a machine which is pushed by engines is taken to reach. It is only what the skills take their shares of. */
const THRUST_SPEEDS = { ground: 30, water: 18, hover: 26, wings: 60 };
/** m² of wing under which a machine with powered wheels is a car with a spoiler. */
const LEAST_FLYING_AREA = 10;

export interface Ability {
  goes: keyof typeof THRUST_SPEEDS;
  craft: Craft;
  /** In the machine's space. */
  forward: Vec3;
  /** m: half its width and its length, its height, and that of its weight. */
  halfWidth: number;
  halfLength: number;
  height: number;
  weightHeight: number;
  /** Its wheels drive it, and the throttle then asks for a share of `topSpeed`. */
  motored: boolean;
  /** Nothing grips sideways, so it goes where it was going. */
  slides: boolean;
  /** It can cross deep water. */
  floats: boolean;
  /** m/s, and m/s² on Earth. */
  topSpeed: number;
  cornering: number;
  braking: number;
  /** m: its tightest turn, or 0 if it turns on the spot. */
  turnRadius: number;
  /** The index of its first gun among the plan's behaviours, or −1. */
  gun: number;
  hasTurret: boolean;
  hasCutter: boolean;
}

interface Foot {
  ahead: number;
  rightward: number;
}

const numberOf = ({ behavior }: PlacedBehavior, prop: string): number => Number(behavior.props[prop] ?? 0);

/** m from the weight to the nearer side of the outline that the feet stand on. */
function sideReachOf(feet: readonly Foot[]): number {
  let [left, right] = [0, 0];
  for (const front of feet.filter(({ ahead }) => ahead >= 0)) {
    for (const rear of feet.filter(({ ahead }) => ahead <= 0)) {
      const abreast = lerp(front.rightward, rear.rightward, front.ahead / (front.ahead - rear.ahead || 1));
      [left, right] = [Math.max(left, -abreast), Math.max(right, abreast)];
    }
  }
  return Math.min(left, right);
}

function steers({ behavior: { kind, props } }: PlacedBehavior): boolean {
  return kind === "wheel" ? !!(props.tyre as { steers?: boolean } | undefined)?.steers : !!props.steers;
}

function turnRadiusOf({ behaviors }: Assembly, footOf: (block: PlacedBehavior) => Foot): number {
  const steered = behaviors.filter(steers).map(footOf);
  if (steered.length === 0) return 0;
  const fixed = behaviors.filter((block) => isRunner(block) && !steers(block)).map(footOf);
  const guides = fixed.length > 0 ? fixed : steered;
  const pivot = sum(guides, ({ ahead }) => ahead) / guides.length;
  return Math.max(SHORTEST_BASE, ...[...steered, ...fixed].map(({ ahead }) => Math.abs(ahead - pivot))) / LOCK;
}

function wayOfGoing(assembly: Assembly, craft: Craft, motored: boolean): Ability["goes"] {
  if (craft.style === "hover") return "hover";
  if (craft.style === "plane" && (!motored || craft.wingArea >= LEAST_FLYING_AREA)) return "wings";
  const isGrounded = assembly.behaviors.some(isRunner) || has(assembly, "actuator");
  const isBoat = has(assembly, "keel") || thrustsOf(assembly).some(({ inWater }) => inWater);
  if (craft.style === "dive" || craft.buoyant || (isBoat && !assembly.behaviors.some(isRunner))) return "water";
  return isGrounded && !(craft.sails && !has(assembly, "wheel")) ? "ground" : "water";
}

function assess({ plan, bounds, centre }: MachineFacts): Ability {
  const [assembly] = findAssemblies(plan);
  const craft = describeCraft(assembly);
  const forward = rollingDirectionOf(assembly);
  const right = cross(forward, UNIT.y);
  const footOf = ({ pose }: PlacedBehavior): Foot => {
    const offset = sub(pose.position, centre);
    return { ahead: dot(offset, forward), rightward: dot(offset, right) };
  };
  const runners = assembly.behaviors.filter(isRunner);
  const motors = runners.filter((runner) => runner.behavior.kind === "wheel" && numberOf(runner, "power") > 0);
  const motored = motors.length > 0;
  const goes = wayOfGoing(assembly, craft, motored);
  const feet = runners.map(footOf);
  const weightHeight = Math.max(centre.y - bounds.min.y, 0.1);
  const untipped = (reach: number, most: number): number =>
    clamp((TIP_MARGIN * EARTH_GRAVITY * reach) / weightHeight, most / 4, most);
  const slides = goes !== "ground" || has(assembly, "hoverPad");
  const leans = runners.some(({ behavior }) => behavior.props.leans);
  const size = sizeOf(bounds);
  return {
    goes,
    craft,
    forward,
    halfWidth: (Math.abs(right.x) * size.x + Math.abs(right.z) * size.z) / 2,
    halfLength: (Math.abs(forward.x) * size.x + Math.abs(forward.z) * size.z) / 2,
    height: size.y,
    weightHeight,
    motored,
    slides,
    floats: slides || thrustsOf(assembly).some(({ inWater }) => inWater),
    topSpeed:
      motored && goes === "ground"
        ? Math.max(...motors.map((motor) => numberOf(motor, "topSpeed")))
        : THRUST_SPEEDS[goes],
    cornering: slides ? CORNERING / 3 : leans ? LEANING : untipped(sideReachOf(feet), CORNERING),
    braking: slides ? BRAKING / 3 : untipped(Math.max(0, ...feet.map(({ ahead }) => ahead)) / 2, BRAKING),
    turnRadius: slides ? 0 : turnRadiusOf(assembly, footOf),
    gun: plan.behaviors.findIndex(({ kind }) => kind === "cannon"),
    hasTurret: findTurrets(plan).size > 0,
    hasCutter: has(assembly, "cutter"),
  };
}

const assessed = new WeakMap<MachineFacts, Ability>();

export function abilityOf(facts: MachineFacts): Ability {
  if (!assessed.has(facts)) assessed.set(facts, assess(facts));
  return assessed.get(facts)!;
}
