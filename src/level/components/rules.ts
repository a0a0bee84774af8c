// Components that watch the world, and act on what they see.
import { InputError } from "../../checks/validate.js";
import { EFFECTS, MEASURES, type Condition, type Measure, type Trigger as Rule } from "../course.js";
import { component, type Site } from "./component.js";
import { choice, flag, node, number, text, triple, type ValuesOf } from "./fields.js";
import { drawArea } from "./markers.js";
import { findNamed, groupOf, noGroup, zoneAt } from "./naming.js";

/** Each is judged on every tick. */
const MOST_TRIGGERS = 200;
const NEED_A_ZONE: Measure[] = ["inside", "outside"];

export const ZONE_FIELDS = {
  size: triple("Size", [12, 6, 12]),
  round: flag("Round"),
  marker: choice("Marker", ["outline", "none"]),
};

export const Zone = component("Zone", ZONE_FIELDS, {
  simulate: ({ size, round }, site) => void site.level.course.zones.push(zoneAt(site, size, round)),
  draw({ size, round, marker }, site) {
    if (marker !== "none") drawArea(site, "zone", size, round);
  },
});

const WHEN_FIELDS = {
  measure: choice("Measure", MEASURES),
  of: text("Of (player, rivals, ids)", "player", "nodes"),
  is: choice("Is", ["atLeast", "atMost"]),
  amount: number("Amount", 1, -1e9, 1e9),
  zone: node("Zone", "Zone", "Arena"),
  to: text("To (distance, touching)", "", "nodes"),
};

/** One condition of the Trigger on its node. */
export const When = component("When", WHEN_FIELDS, {
  simulate(_, site) {
    if (!site.sibling(Trigger)) throw new InputError("a When needs a Trigger on its node");
  },
});

function conditionOf({ of, to, zone: name, ...rest }: ValuesOf<typeof WHEN_FIELDS>, site: Site): Condition {
  const { zones } = site.level.course;
  const needsZone = NEED_A_ZONE.includes(rest.measure);
  const zone = findNamed(site, name, zones, "Zone") ?? zones.find(({ id }) => needsZone && id === site.id);
  if (needsZone && !zone) throw new InputError(`"${rest.measure}" needs a Zone, on its node or named`);
  return { ...rest, zone, of: groupOf(site, of), to: groupOf(site, to) };
}

/** What a trigger whose conditions are at fault has in their place. */
const NEVER: Condition = { measure: "fired", of: noGroup(), to: noGroup(), is: "atLeast", amount: 1 };

export const Trigger = component(
  "Trigger",
  {
    does: choice("Does", EFFECTS),
    label: text("Label"),
    hold: number("Hold for, s", 0, 0, 600),
    points: number("Points", 0),
    repeats: flag("Repeats"),
    lasting: flag("Must hold at the finish"),
    gauge: flag("Show its reading"),
  },
  {
    simulate(values, site) {
      const { triggers } = site.level.course;
      const whens = site.siblings(When);
      if (whens.length === 0) throw new InputError("a Trigger needs a When on its node");
      if (triggers.length >= MOST_TRIGGERS) throw new InputError(`a level can have only ${MOST_TRIGGERS} triggers`);
      const trigger: Rule = { ...values, id: site.id, conditions: [NEVER] };
      triggers.push(trigger);
      site.afterAll(() => (trigger.conditions = whens.map((when) => conditionOf(when, site))));
    },
  },
);

/** Each time that the trigger fires, the node's body is put where the level has it, with the velocity that it has there. */
export const Appears = component(
  "Appears",
  { trigger: node("Trigger", "Trigger"), hidden: flag("Hidden until then", true) },
  {
    simulate({ trigger, hidden }, site) {
      site.afterAll(() => {
        const body = site.level.bodies.find(({ id, kind }) => id === site.id && kind === "dynamic");
        if (!body) throw new InputError("Appears needs dynamic Physics on its node");
        body.appearsOn = findNamed(site, trigger, site.level.course.triggers, "Trigger")?.id;
        if (hidden) body.hiddenUntil = body.appearsOn;
      });
    },
  },
);

export const Score = component(
  "Score",
  {
    needed: number("Points to win", 0, 0, 1e9),
    air: number("For a second in the air", 0, 0),
    flip: number("For a flip or a spin", 0, 0),
    smash: number("For a m³ smashed", 0, 0),
    pickup: number("For a pickup", 0, 0),
  },
  { simulate: (values, { level }) => void (level.course.scoring = values) },
);
