import type { ComponentType } from "./component.js";
import { Earthwork, Place, Road } from "./ground.js";
import {
  BufferGeometry,
  Camera,
  Data,
  Daylight,
  Geometry,
  LIGHTS,
  Material,
  MeshMarker,
  Model,
  Sound,
  Text,
} from "./looks.js";
import { Edging, Prop, Trim } from "./markers.js";
import { Challenge, Checkpoint, Fragile, Goal, Lap, Overview, Pickup, Target } from "./objectives.js";
import { Attractor, CrashcatPhysics, Joint, Mover, Physics } from "./physics.js";
import { Grounded, PrefabRef, Spawn, Terrain, Transform } from "./placing.js";
import { Arena, Race, Rival, Route } from "./rivals.js";
import { Appears, Score, Trigger, When, Zone } from "./rules.js";
import { Machine, Structure } from "./structures.js";

const TYPES = [
  [Transform, Grounded, PrefabRef, Terrain, Spawn, Earthwork, Road, Place],
  [Geometry, BufferGeometry, MeshMarker, Material, Model, Text, ...LIGHTS, Daylight, Sound, Camera, Data],
  [Prop, Trim, Edging],
  [Structure, Machine, Physics, CrashcatPhysics, Mover, Joint, Attractor],
  [Challenge, Checkpoint, Goal, Pickup, Target, Fragile, Lap, Overview],
  [Rival, Route, Race, Arena, Score, Zone, When, Trigger, Appears],
].flat() as ComponentType[];

/** Every component type, by name. To add one, write its entry and list it above. */
export const COMPONENTS: ReadonlyMap<string, ComponentType> = new Map(TYPES.map((type) => [type.name, type]));
