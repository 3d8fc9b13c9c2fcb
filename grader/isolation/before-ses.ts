// Unless it finds this method, `ses` adds immutable buffers, and fixes all the methods of
// `ArrayBuffer` in place so that none can be guarded. `guardTypedArrays` takes it away again.
Object.defineProperty(ArrayBuffer.prototype, "sliceToImmutable", {
  value: () => undefined,
  configurable: true,
});
