import { readFileSync } from "node:fs";
import path from "node:path";
import { digest, writeAtomically } from "./files";

/** Values kept on disk by key. Each carries a checksum, so a damaged one is merely absent. */
export class Cache<T> {
  constructor(
    private readonly folder: string,
    private readonly scratch: string,
  ) {}

  /** A key for all that a value depends on, given as plain JSON. */
  static key(...inputs: unknown[]): string {
    return digest(JSON.stringify(inputs));
  }

  get(key: string): T | undefined {
    try {
      const [checksum, json] = readFileSync(this.fileOf(key), "utf8").split("\n");
      return checksum === digest(key + json) ? (JSON.parse(json) as T) : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: string, value: T): Promise<void> {
    const json = JSON.stringify(value);
    const options = { scratch: this.scratch, durable: false };
    return writeAtomically(this.fileOf(key), `${digest(key + json)}\n${json}`, options);
  }

  private fileOf(key: string): string {
    return path.join(this.folder, key.slice(0, 2), key.slice(2, 40));
  }
}
