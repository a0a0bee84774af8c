import { HalfFloatType, Vector2, WebGLRenderTarget, type Camera, type Scene, type WebGLRenderer } from "three";
import { OutputPass } from "three/addons/postprocessing/OutputPass.js";
import { UnrealBloomPass } from "three/addons/postprocessing/UnrealBloomPass.js";
import { insertAfter } from "./patch-shader.js";

/** Bytes that the scene's target may take. A screen that needs more has pixels too small to show their steps. */
const MEMORY_BUDGET = 200e6;
/** Bytes for each pixel: half-float colour, and that with depth for each sample. */
const [COLOR_BYTES, SAMPLE_BYTES] = [8, 12];
/** Bloom is a blur, so on a large screen it is worked out for no more pixels across than this. */
const WIDEST_BLOOM = 1920;

export function samplesFor(pixels: number): number {
  return [4, 2].find((samples) => pixels * (COLOR_BYTES + samples * SAMPLE_BYTES) <= MEMORY_BUDGET) ?? 0;
}

/** Bloom for what is brighter than sunlit white: flames, lamps and the sun. It needs one target for the scene. */
export class AfterEffects {
  private readonly target = new WebGLRenderTarget(1, 1, { type: HalfFloatType, resolveDepthBuffer: false });
  private readonly bloom = new UnrealBloomPass(new Vector2(1, 1), 0.22, 0.4, 1.5);
  private readonly output = new OutputPass();
  private readonly size = new Vector2();

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly scene: Scene,
    private readonly camera: Camera,
  ) {
    const highPass = this.bloom.materialHighPassFilter;
    // One pixel that is not a number would be blurred into a black patch. Such a value fails every comparison.
    highPass.fragmentShader = insertAfter(
      highPass.fragmentShader,
      "vec4 texel = texture2D( tDiffuse, vUv );",
      "if (!all(lessThan(abs(texel), vec4(6e4)))) texel = vec4(0.0);",
    );
    const { material } = this.output;
    // The vignette rides on the output pass, which saves drawing the screen once more.
    material.fragmentShader = insertAfter(
      material.fragmentShader,
      "gl_FragColor = texture2D( tDiffuse, vUv );",
      "gl_FragColor.rgb *= 1.0 - 0.39 * smoothstep(0.35, 0.85, length(vUv - 0.5));",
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

  render(): void {
    const { renderer, target } = this;
    this.fitToCanvas();
    renderer.setRenderTarget(target);
    renderer.render(this.scene, this.camera);
    this.bloom.render(renderer, target, target, 0, false);
    this.output.render(renderer, target, target, 0, false);
  }

  dispose(): void {
    for (const part of [this.target, this.bloom, this.output]) part.dispose();
  }

  private fitToCanvas(): void {
    const { target } = this;
    const { x: width, y: height } = this.renderer.getDrawingBufferSize(this.size);
    if (width === target.width && height === target.height) return;
    target.samples = samplesFor(width * height);
    target.setSize(width, height);
    const share = Math.min(WIDEST_BLOOM / width, 1);
    this.bloom.setSize(share * width, share * height);
  }
}
