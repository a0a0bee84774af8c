import {
  DepthTexture,
  HalfFloatType,
  Vector2,
  WebGLRenderTarget,
  type PerspectiveCamera,
  type Scene,
  type WebGLRenderer,
} from "three";
import { GTAOPass } from "three/addons/postprocessing/GTAOPass.js";
import { OutputPass } from "three/addons/postprocessing/OutputPass.js";
import { UnrealBloomPass } from "three/addons/postprocessing/UnrealBloomPass.js";
import { insertAfter } from "./patch-shader.js";

/** Bytes that the scene's target may take. A screen that needs more has pixels too small to show their steps. */
const MEMORY_BUDGET = 200e6;
/** Bytes for each pixel: half-float colour, and that with depth for each sample. */
const [COLOR_BYTES, SAMPLE_BYTES] = [8, 12];
/** Bloom and occlusion are blurs, so on a large screen they are worked out for no more pixels across than these. */
const [WIDEST_BLOOM, WIDEST_OCCLUSION] = [1920, 1280];
/** m. The radius reaches from a machine's floor to the ground; what is thicker than this in front of a place hides none of its sky. */
const OCCLUSION = { radius: 1.5, thickness: 2, distanceExponent: 1.4, scale: 1.25, samples: 12 };
/** The radius of the widest blur, as a share of the picture's height. */
const WIDEST_BLUR = 0.014;

export function samplesFor(pixels: number): number {
  return [4, 2].find((samples) => pixels * (COLOR_BYTES + samples * SAMPLE_BYTES) <= MEMORY_BUDGET) ?? 0;
}

const LENS = /* glsl */ `
  uniform highp sampler2D depths;
  uniform sampler2D occlusion;
  uniform vec2 planes, blur;
  uniform float focus;
  float awayAt(vec2 at) { return planes.x * planes.y / mix(planes.y, planes.x, texture2D(depths, at).r); }
  float blurAt(float away) { return min(abs(1.0 - focus / away), 1.0); }
  // Occlusion fades out where depths grow too coarse for it, and spares what glows.
  vec3 shadedAt(vec2 at, float away) {
    vec3 color = texture2D(tDiffuse, at).rgb;
    float share = (1.0 - smoothstep(90.0, 220.0, away)) * (1.0 - smoothstep(1.0, 2.0, color.r));
    return color * mix(1.0, clamp(texture2D(occlusion, at).r, 0.3, 1.0), 0.85 * share);
  }`;

/** Each point of a spiral counts if its own blur reaches this pixel. What is behind a sharp thing does not spread over it. */
const DEVELOPING = /* glsl */ `
  float away = awayAt(vUv);
  vec4 sum = vec4(shadedAt(vUv, away), 1.0);
  if (blur.y > 0.0) {
    for (float i = 0.5; i < 64.0; i++) {
      float radius = sqrt(max(i / 64.0, 0.0));
      vec2 at = vUv + blur * radius * vec2(cos(2.4 * i), sin(2.4 * i));
      float other = awayAt(at), reach = min(blurAt(other), other > away ? blurAt(away) : 1.0);
      sum += vec4(shadedAt(at, other), 1.0) * smoothstep(radius - 0.1, radius, reach);
    }
  }
  gl_FragColor = vec4(sum.rgb / sum.a * (1.0 - 0.39 * smoothstep(0.35, 0.85, length(vUv - 0.5))), 1.0);`;

/**
 * Ambient occlusion, bloom for what is brighter than sunlit white, depth of field and a vignette. They need one target
 * for the scene. Occlusion works from its depths alone, as most meshes are placed by their own vertex shaders.
 */
export class AfterEffects {
  private readonly depths = new DepthTexture(1, 1);
  private readonly target = new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthTexture: this.depths });
  private readonly occlusion: GTAOPass;
  private readonly bloom = new UnrealBloomPass(new Vector2(1, 1), 0.22, 0.4, 1.5);
  private readonly output = new OutputPass();
  private readonly lens = { planes: { value: new Vector2() }, blur: { value: new Vector2() }, focus: { value: 1 } };
  private readonly size = new Vector2();

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly scene: Scene,
    private readonly camera: PerspectiveCamera,
  ) {
    this.occlusion = new GTAOPass(scene, camera, 1, 1);
    this.occlusion.setGBuffer(this.depths);
    this.occlusion.updateGtaoMaterial(OCCLUSION);
    this.occlusion.updatePdMaterial({ radius: 5, samples: 12 });
    this.occlusion.output = GTAOPass.OUTPUT.Off;
    const highPass = this.bloom.materialHighPassFilter;
    // One pixel that is not a number would be blurred into a black patch. Such a value fails every comparison.
    highPass.fragmentShader = insertAfter(
      highPass.fragmentShader,
      "vec4 texel = texture2D( tDiffuse, vUv );",
      "if (!all(lessThan(abs(texel), vec4(6e4)))) texel = vec4(0.0);",
    );
    const { material } = this.output;
    // The rest rides on the output pass, which saves drawing the screen once more.
    Object.assign(material.uniforms, this.lens, {
      depths: { value: this.depths },
      occlusion: { value: this.occlusion.gtaoMap },
    });
    material.fragmentShader = insertAfter(
      insertAfter(material.fragmentShader, "varying vec2 vUv;", LENS),
      "gl_FragColor = texture2D( tDiffuse, vUv );",
      DEVELOPING,
    );
    this.output.renderToScreen = true;
  }

  /** Every material needs another program to draw into the target. Browsers that can, make them in the background. */
  async prepare(): Promise<void> {
    const { renderer } = this;
    renderer.setRenderTarget(this.target);
    const compiled = renderer.compileAsync(this.scene, this.camera);
    renderer.setRenderTarget(null);
    await compiled;
  }

  /** What is `focus` metres away is sharp, and the rest is blurred by 0…1. */
  render(focus: number, blur: number): void {
    const { renderer, target, camera, lens } = this;
    this.fitToCanvas();
    target.resolveDepthBuffer = true;
    renderer.setRenderTarget(target);
    renderer.render(this.scene, camera);
    // Bloom draws into the target again, when its samples' depths may have been thrown away.
    target.resolveDepthBuffer = false;
    this.occlusion.render(renderer, target, target, 0, false);
    this.bloom.render(renderer, target, target, 0, false);
    lens.planes.value.set(camera.near, camera.far);
    lens.blur.value.set(1 / camera.aspect, 1).multiplyScalar(WIDEST_BLUR * blur);
    lens.focus.value = focus;
    this.output.render(renderer, target, target, 0, false);
  }

  dispose(): void {
    for (const part of [this.target, this.occlusion, this.bloom, this.output]) part.dispose();
  }

  private fitToCanvas(): void {
    const { target } = this;
    const { x: width, y: height } = this.renderer.getDrawingBufferSize(this.size);
    if (width === target.width && height === target.height) return;
    target.samples = samplesFor(width * height);
    target.setSize(width, height);
    const within = (widest: number): [number, number] => {
      const share = Math.min(widest / width, 1);
      return [Math.round(share * width), Math.round(share * height)];
    };
    this.bloom.setSize(...within(WIDEST_BLOOM));
    this.occlusion.setSize(...within(WIDEST_OCCLUSION));
  }
}
