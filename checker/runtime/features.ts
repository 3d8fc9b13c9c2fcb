import type { Feature, Features } from "../../kernel/features";

/** Thrown when a run needs a feature that was left out. `Machine.attached` starts the work again. */
export class FeatureNeeded {}

/** The features that some run of the program has needed. */
export class LearntFeatures implements Features {
  readonly all = new Set<Feature>();

  has(feature: Feature): boolean {
    return this.all.has(feature);
  }

  need(feature: Feature): void {
    if (this.all.has(feature)) return;
    this.all.add(feature);
    throw new FeatureNeeded();
  }
}
