import { HalfFloatType, Vector2, WebGLRenderTarget, type Camera, type Scene, type WebGLRenderer } from "three";
import { EffectComposer } from "three/addons/postprocessing/EffectComposer.js";
import { OutputPass } from "three/addons/postprocessing/OutputPass.js";
import { RenderPass } from "three/addons/postprocessing/RenderPass.js";
import { UnrealBloomPass } from "three/addons/postprocessing/UnrealBloomPass.js";

/** Bloom for what is brighter than sunlit white: flames, lamps and the sun. */
export class AfterEffects {
  private readonly composer: EffectComposer;
  private readonly size = new Vector2();

  constructor(
    private readonly renderer: WebGLRenderer,
    scene: Scene,
    camera: Camera,
  ) {
    this.composer = new EffectComposer(renderer, new WebGLRenderTarget(1, 1, { type: HalfFloatType, samples: 4 }));
    this.composer.setPixelRatio(1);
    const output = new OutputPass();
    // The vignette rides on the output pass, which saves drawing the screen once more.
    output.material.fragmentShader = output.material.fragmentShader.replace(
      /}\s*$/,
      "gl_FragColor.rgb *= 1.0 - 0.2 * smoothstep(0.35, 0.85, length(vUv - 0.5)); }",
    );
    for (const pass of [new RenderPass(scene, camera), new UnrealBloomPass(this.size, 0.22, 0.4, 1.5), output])
      this.composer.addPass(pass);
  }

  render(): void {
    const size = this.renderer.getDrawingBufferSize(new Vector2());
    if (!size.equals(this.size)) this.composer.setSize(size.x, size.y);
    this.size.copy(size);
    this.composer.render();
  }

  dispose(): void {
    for (const pass of this.composer.passes) pass.dispose();
    this.composer.dispose();
  }
}
