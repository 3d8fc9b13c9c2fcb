/**
 * Takes away what Node 20 lacks, so that no mark depends on the version of Node. `ses` has already
 * removed all that it does not know, so this list can grow only when `ses` is updated.
 */
export function removeNewerBuiltIns(): void {
  const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
  const newer: [object, string][] = [
    [Array, "fromAsync"],
    [JSON, "isRawJSON rawJSON"],
    [Map, "groupBy"],
    [Map.prototype, "getOrInsert getOrInsertComputed"],
    [WeakMap.prototype, "getOrInsert getOrInsertComputed"],
    [Math, "f16round sumPrecise"],
    [Object, "groupBy"],
    [Error.prototype.constructor, "isError"],
    [RegExp.prototype.constructor, "escape"],
    [Set.prototype, "difference intersection symmetricDifference union"],
    [Set.prototype, "isDisjointFrom isSubsetOf isSupersetOf"],
    [Uint8Array, "fromBase64 fromHex"],
    [Uint8Array.prototype, "setFromBase64 setFromHex toBase64 toHex"],
    [iterators, "constructor drop every filter find flatMap forEach map reduce some take toArray"],
  ];
  for (const [holder, names] of newer) {
    for (const name of names.split(" ")) Reflect.deleteProperty(holder, name);
  }
  Reflect.deleteProperty(iterators, Symbol.toStringTag);
  Reflect.deleteProperty(iterators, Symbol.dispose);
}
