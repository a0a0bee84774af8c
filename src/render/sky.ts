import {
  BackSide,
  Mesh,
  PMREMGenerator,
  Scene,
  ShaderMaterial,
  SphereGeometry,
  UniformsLib,
  UniformsUtils,
  type Texture,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from "three";
import { DAYLIGHT } from "./daylight.js";
import type { Look } from "./looks.js";

const vertexShader = /* glsl */ `
  varying vec3 vDirection;
  void main() {
    vDirection = position;
    gl_Position = (projectionMatrix * vec4(mat3(viewMatrix) * position, 1.0)).xyww;
  }`;

const fragmentShader = /* glsl */ `
  uniform vec3 zenith, horizon, groundLight, cloudLight, sun, sunDirection, moonDirection, fogColor;
  uniform float cloud, space, hidden, night;
  uniform sampler2D grain;
  varying vec3 vDirection;
  void main() {
    vec3 d = normalize(vDirection);
    vec3 color = mix(horizon, zenith, 1.0 - pow(clamp(1.0 - d.y, 0.0, 1.0), 5.0));
    float sunward = max(dot(d, sunDirection), 0.0), risen = step(-0.1, sunDirection.y);
    float dusk = (1.0 - space) * (1.0 - smoothstep(0.05, 0.32, abs(sunDirection.y)));
    vec3 glow = dusk * vec3(1.0, 0.3, 0.06) * pow(max(sunward, 0.0), 5.0) * exp(-5.0 * abs(d.y));
    color += 0.8 * glow + risen * sun * (8.0 * smoothstep(0.9992, 0.9995, sunward) + (1.0 - space) * (0.35 * pow(max(sunward, 0.0), 90.0) + 0.1 * pow(max(sunward, 0.0), 6.0)));
    float star = fract(sin(dot(floor(d * 170.0), vec3(12.99, 78.23, 37.72))) * 43758.55);
    color += max(space, night * night * smoothstep(0.0, 0.25, d.y)) * smoothstep(0.985, 1.0, star) * (1.0 - smoothstep(0.1, 0.45, length(fract(d * 170.0) - 0.5)));
    if (space > 0.5) {
      vec3 planet = normalize(vec3(-0.75, 0.2, -0.3));
      vec3 off = (d - planet) / 0.075;
      vec3 normal = off - planet * sqrt(max(1.0 - dot(off, off), 0.0));
      vec4 map = textureLod(grain, normal.zy * 0.17, 0.0);
      vec3 surface = mix(mix(vec3(0.03, 0.17, 0.6), vec3(0.17, 0.4, 0.1), step(0.54, map.r)), vec3(1.0), smoothstep(0.52, 0.66, map.g));
      color = mix(color, surface * (0.03 + max(dot(normal, sunDirection), 0.0)), (1.0 - smoothstep(0.97, 1.0, length(off))));
    } else {
      vec3 moon = (d - moonDirection) / 0.036;
      color += night * vec3(0.1, 0.14, 0.24) * exp(-0.35 * length(moon));
      color = mix(color, vec3(1.0, 1.04, 1.1) * (1.15 - 0.6 * smoothstep(0.42, 0.6, textureLod(grain, moon.xy * 0.13, 0.0).b)), night * (1.0 - smoothstep(0.94, 1.0, length(moon))));
      vec2 at = d.xz / (max(d.y, 0.0) + 0.16) * 0.075;
      float thickness = texture(grain, at).r * 0.8 + texture(grain, at * 3.1).g * 0.2;
      float edge = 0.7 - 0.28 * cloud + 0.06 * night;
      vec3 lit = mix(1.08 * cloudLight + glow, mix(horizon * 0.92, zenith, 0.6 * dusk), smoothstep(edge + 0.05, edge + 0.22, thickness));
      color = mix(color, lit, smoothstep(edge, edge + 0.07, thickness) * smoothstep(0.02, 0.14, d.y) * 0.92);
    }
    gl_FragColor = vec4(color, 1.0);
    #include <tonemapping_fragment>
    #include <colorspace_fragment>
    #ifdef USE_FOG
      // The same colour, at the same stage, as the haze on far ground, so that the two meet with no line.
      gl_FragColor.rgb = mix(gl_FragColor.rgb, fogColor, max(1.0 - smoothstep(0.0, 0.07, d.y), hidden));
    #else
      gl_FragColor.rgb = mix(gl_FragColor.rgb, groundLight, (1.0 - smoothstep(-0.1, 0.02, d.y)));
    #endif
  }`;

/** The dome overhead, and the light that it sheds on shiny things. */
export class Sky {
  readonly mesh: Mesh<SphereGeometry, ShaderMaterial>;
  private generator?: PMREMGenerator;
  private environment?: WebGLRenderTarget;

  constructor(grain: Texture) {
    const uniforms = {
      ...UniformsUtils.clone(UniformsLib.fog),
      ...DAYLIGHT,
      cloud: { value: 0 },
      space: { value: 0 },
      hidden: { value: 0 },
      grain: { value: grain },
    };
    this.mesh = new Mesh(
      new SphereGeometry(1, 16, 8),
      new ShaderMaterial({ uniforms, vertexShader, fragmentShader, side: BackSide, depthWrite: false, fog: true }),
    );
    this.mesh.frustumCulled = false;
    // After the ground, so that only the sky that shows is shaded.
    this.mesh.renderOrder = 1;
  }

  /** Returns the environment map for this look, in the daylight as it is. */
  setLook(look: Look, renderer: WebGLRenderer): Texture {
    const { uniforms } = this.mesh.material;
    uniforms.cloud.value = look.cloud;
    uniforms.space.value = Number(look.space);
    this.generator ??= new PMREMGenerator(renderer);
    this.environment?.dispose();
    this.environment = this.generator.fromScene(new Scene().add(this.mesh.clone()), 0, 0.1, 10, { size: 32 });
    return this.environment.texture;
  }

  /** Under water there is only haze where the sky would be. */
  setHidden(hidden: boolean): void {
    this.mesh.material.uniforms.hidden.value = Number(hidden);
  }

  dispose(): void {
    this.generator?.dispose();
    this.environment?.dispose();
  }
}
