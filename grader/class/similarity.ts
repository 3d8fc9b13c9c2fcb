// Finds answers that are unusually alike. Dolos's winnowing picks the fingerprints. Its own index
// compares every pair, which a class of thousands cannot afford, so the pairing is done here.
import { WinnowFilter } from "@dodona/dolos-core";
import ts from "typescript";
import { digest } from "../batch/files";
import { compareText } from "../intake/entry";

export interface SimilarGroup {
  students: string[];
  /** The lowest, from 0 to 1, among the likenesses that join the group. */
  similarity: number;
  /** The same text but for spacing: names and comments too. */
  verbatim: boolean;
}

const TOKENS_PER_FINGERPRINT = 15;
const WINDOW = 4;
/** About six lines. Less than this in common is chance. */
const MIN_SHARED = 20;
const MIN_SIMILARITY = 0.75;
/** Code that more students have than this is the usual way to solve the exercise. */
const usualAbove = (answers: number): number => Math.min(25, Math.max(4, answers / 10));

/** Blind to layout, comments and the names that a student is free to choose. */
function tokensOf(text: string): string[] {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text);
  const kinds: ts.SyntaxKind[] = [];
  const tokens: string[] = [];
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    if (kind === ts.SyntaxKind.SemicolonToken || kind === ts.SyntaxKind.ExportKeyword) continue;
    const isMember = kinds.at(-1) === ts.SyntaxKind.DotToken;
    const isAnothers = isMember && kinds.at(-2) !== ts.SyntaxKind.ThisKeyword;
    const isName = kind === ts.SyntaxKind.Identifier || kind === ts.SyntaxKind.PrivateIdentifier;
    // `lock` in `this.mutex.lock()` is not the student's to rename.
    const isKept = kind !== ts.SyntaxKind.StringLiteral && (!isName || isAnothers);
    tokens.push(isKept ? scanner.getTokenText() : "_");
    kinds.push(kind);
  }
  return tokens;
}

function fingerprintsOf(text: string, window: number): number[] {
  const filter = new WinnowFilter(TOKENS_PER_FINGERPRINT, window);
  return [...new Set(filter.fingerprints(tokensOf(text)).map(({ hash }) => hash))];
}

/** The students who handed in one text. */
interface Version {
  students: string[];
  fingerprints: number[];
  group?: { members: Version[]; similarity: number };
}

function join(a: Version, b: Version, similarity: number): void {
  if (a.group && a.group === b.group) return;
  const group = {
    members: [a, b].flatMap((version) => version.group?.members ?? [version]),
    similarity: Math.min(similarity, a.group?.similarity ?? 1, b.group?.similarity ?? 1),
  };
  for (const member of group.members) member.group = group;
}

/** The answers to one exercise. */
export class SimilarityIndex {
  private readonly starter: Set<number>;
  private readonly versions = new Map<string, Version>();
  private answers = 0;

  constructor(starter: string) {
    this.starter = new Set(fingerprintsOf(starter, 1));
  }

  add(student: string, text: string): void {
    const key = digest(text.replace(/\s+/g, ""));
    const version = this.versions.get(key) ?? {
      students: [],
      fingerprints: fingerprintsOf(text, WINDOW).filter((hash) => !this.starter.has(hash)),
    };
    version.students.push(student);
    this.versions.set(key, version);
    this.answers++;
  }

  /** The most alike come first. */
  groups(): SimilarGroup[] {
    const versions = [...this.versions.values()].filter(
      ({ fingerprints }) => fingerprints.length >= MIN_SHARED,
    );
    this.joinAlike(versions);
    const groups = versions.flatMap((version): SimilarGroup[] => {
      const { members = [version], similarity = 1 } = version.group ?? {};
      const students = members[0] === version ? members.flatMap((each) => each.students) : [];
      if (students.length < 2) return [];
      return [{ students: students.sort(compareText), similarity, verbatim: members.length === 1 }];
    });
    return groups.sort(
      (a, b) => b.similarity - a.similarity || compareText(a.students[0], b.students[0]),
    );
  }

  private joinAlike(versions: Version[]): void {
    const holders = new Map<number, Version[]>();
    for (const version of versions) {
      for (const hash of version.fingerprints) {
        if (!holders.has(hash)) holders.set(hash, []);
        holders.get(hash)?.push(version);
      }
    }
    for (const [hash, list] of holders) {
      if (list.length > usualAbove(this.answers)) holders.delete(hash);
    }
    const unusual = new Map(
      versions.map((each) => [each, each.fingerprints.filter((hash) => holders.has(hash))]),
    );
    for (const [version, hashes] of unusual) {
      const shared = new Map<Version, number>();
      for (const other of hashes.flatMap((hash) => holders.get(hash) ?? [])) {
        if (other !== version) shared.set(other, (shared.get(other) ?? 0) + 1);
      }
      for (const [other, count] of shared) {
        const similarity = (2 * count) / (hashes.length + (unusual.get(other)?.length ?? 0));
        if (count >= MIN_SHARED && similarity >= MIN_SIMILARITY) join(version, other, similarity);
      }
    }
  }
}
