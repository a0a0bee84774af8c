import { decode, encode } from "fast-png";
import { readFileSync } from "node:fs";
import { createNode } from "../../src/level/prefab.js";
import { glbWithImage, readGlb } from "../scenes/glb.js";
import { expect, test } from "./game.js";

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const RED_OVER_BLUE = Buffer.from(
  encode({ width: 1, height: 2, channels: 3, data: new Uint8Array([...RED, ...BLUE]) }),
);

/** The colour of a textured mesh at its highest corner. In glTF, v is 0 at the top of the image. */
function topColourOf({ json, viewOf }, name) {
  const [{ attributes, material }] = json.meshes[json.nodes.find((node) => node.name === name).mesh].primitives;
  const [positions, uvs] = [attributes.POSITION, attributes.TEXCOORD_0].map(
    (accessor) => new Float32Array(viewOf(json.accessors[accessor].bufferView).buffer),
  );
  const heights = positions.filter((_, i) => i % 3 === 1);
  const v = uvs[2 * heights.indexOf(Math.max(...heights)) + 1];
  const { source } = json.textures[json.materials[material].pbrMetallicRoughness.baseColorTexture.index];
  const { data, channels } = decode(viewOf(json.images[source].bufferView));
  return [...data.subarray(v * channels, v * channels + 3)];
}

test("a model's outside texture is asked for and taken, and textures export the right way up", async ({
  game,
  page,
}) => {
  const poster = createNode("poster", {
    Geometry: { geometryType: "plane" },
    Material: { texture: "poster.png", roughness: 2 },
  });
  const assets = { "poster.png": { data: RED_OVER_BLUE.toString("base64url") } };
  await game.open();
  await game.drop([
    "level.json",
    Buffer.from(JSON.stringify({ name: "Posters", root: createNode("root", {}, [poster]), assets })),
  ]);
  await expect(page.getByText("2 is held to 1")).toBeVisible();
  await game.button("Edit this level").click();
  await game.until(({ mode }) => mode === "level");

  await game.drop(["late.glb", glbWithImage("maps/late.png")]);
  await expect(page.getByText('The model "late.glb" needs the texture "late.png"')).toBeVisible();
  await game.drop(["late.png", RED_OVER_BLUE]);
  await expect(page.getByText('The model "late.glb" now has its texture')).toBeVisible();
  await game.drop(["both.png", RED_OVER_BLUE], ["both.glb", glbWithImage("both.png")]);
  await expect(page.getByText('The model "both.glb" now has its texture')).toBeVisible();
  await expect(page.getByText('"both.glb" needs')).toHaveCount(0);

  await game.button("Share").click();
  const glb = readGlb(readFileSync((await game.download(() => game.button("Export GLB").click())).path));
  for (const name of ["poster", "model-1", "model-2"]) expect(topColourOf(glb, name), name).toEqual(RED);
});
