import { call } from "../calls";
import { BENIGN, READ, RESHAPES, SHAPE, WHOLE, WRITE } from "../footprints";
import { hide, isObject, type Native, nodeOf } from "../heap";
import {
  checkHook,
  fixedKey,
  FROZEN,
  key,
  LOCK,
  lockOf,
  materialise,
  NO_EXTENSIONS,
  SEALED,
} from "../properties";
import type { Runtime } from "../runtime";
import { isImplicit } from "../snapshot";
import { accessWhole } from "../values";
import { constructs } from "./collections";
import { checkChangeable, implement, implementAll, oneStep, pure, viaLibrary } from "./define";

export function installObjects(): void {
  implementAll(Object, "is getPrototypeOf", pure);
  implementAll(Object.prototype, "toString valueOf isPrototypeOf", pure);
  implementAll(Object, "keys getOwnPropertyNames getOwnPropertySymbols", (builtin, name) => {
    const listKeys = oneStep((m, site, _self, [object]) => {
      if (isObject(object)) m.access(site, nodeOf(object), SHAPE, READ);
    })(builtin, name);
    return (m, site, self, args) => {
      if (listKeys(m, site, self, args)) return true;
      m.workOnEach((m.value as unknown[]).length);
      return false;
    };
  });
  implementAll(
    Object,
    "hasOwn",
    oneStep((m, site, _self, [object, name]) => {
      if (isObject(object)) m.access(site, nodeOf(object), key(m, name), READ);
    }),
  );
  implementAll(
    Object.prototype,
    "hasOwnProperty propertyIsEnumerable",
    oneStep((m, site, self, [name]) => {
      if (isObject(self)) m.access(site, nodeOf(self), key(m, name), READ);
    }),
  );
  implement(Object.values, viaLibrary("objectValues"));
  implement(Object.entries, viaLibrary("objectEntries"));
  implement(Object.assign, viaLibrary("assign"));
  implement(Object.fromEntries, viaLibrary("fromEntries"));
  implement(Object.defineProperty, defineProperty);
  implement(Object.setPrototypeOf, setPrototypeOf);
  implement(Object.create, (m, _site, _self, [prototype, properties]) => {
    if (properties !== undefined)
      m.refuse("`Object.create` with properties is not supported. Assign them.");
    m.value = Object.create(prototype as object);
    return false;
  });
  nodeOf(Object).construct = (m, site, _args, newTarget) =>
    constructs(Object)(m, site, [], newTarget);
  installLocks();
  installFunctions();
}

function installLocks(): void {
  const levels = { preventExtensions: NO_EXTENSIONS, seal: SEALED, freeze: FROZEN };
  for (const [name, level] of Object.entries(levels)) {
    implementAll(Object, name, () => (m, site, _self, [object]) => {
      if (isObject(object) && lockOf(nodeOf(object)) < level) {
        if (m.pausesAt(site)) return true;
        const node = nodeOf(object);
        m.access(site, node, WHOLE, WRITE | BENIGN);
        node.irregular = true;
        hide(node, LOCK, level);
      }
      m.value = object;
      return false;
    });
  }
  const tests: Record<string, (lock: number) => boolean> = {
    isFrozen: (lock) => lock >= FROZEN,
    isSealed: (lock) => lock >= SEALED,
    isExtensible: (lock) => lock === 0,
  };
  for (const [name, test] of Object.entries(tests)) {
    implementAll(Object, name, () =>
      oneStep((m, site, _self, [object]) => m.access(site, nodeOf(object as object), LOCK, READ))(
        (object: unknown) => test(isObject(object) ? lockOf(nodeOf(object)) : FROZEN),
        name,
      ),
    );
  }
}

const defineProperty: Native = (m, site, _self, [object, given, attributes]) => {
  const name = key(m, given);
  checkChangeable(object, Object.hasOwn(object as object, name) ? FROZEN : NO_EXTENSIONS);
  const node = nodeOf(object);
  if (/array/.test(node.kind))
    m.refuse("`Object.defineProperty` on an array is not supported. Assign to it.");
  const descriptor: PropertyDescriptor = { ...(attributes as PropertyDescriptor) };
  checkDescriptor(m, name, descriptor);
  if (m.pausesAt(site)) return true;
  if (node.hidden?.has(fixedKey(name)))
    throw new TypeError(`Cannot redefine property: ${String(name)}`);
  m.access(site, node, name, WRITE);
  m.access(site, node, SHAPE, RESHAPES);
  node.irregular = node.hasAccessors = true;
  if (node.kind === "function" && isImplicit(name)) materialise(m, node, name as string);
  // It stays configurable underneath, so that the step can be undone.
  if (!(descriptor.configurable ?? Object.hasOwn(object, name))) hide(node, fixedKey(name), true);
  m.value = Object.defineProperty(object, name, { ...descriptor, configurable: true });
  return false;
};

function checkDescriptor(
  m: Runtime,
  name: PropertyKey,
  { value, get, set }: PropertyDescriptor,
): void {
  if (typeof value === "function") checkHook(m, name, value as object);
  if ([get, set].some((accessor) => accessor && !nodeOf(accessor).closure)) {
    m.refuse("A built-in function as an accessor is not supported. Wrap it in a function.");
  }
}

const setPrototypeOf: Native = (m, site, _self, [object, prototype]) => {
  checkChangeable(object, NO_EXTENSIONS);
  if (m.pausesAt(site)) return true;
  accessWhole(m, site, object, WRITE);
  m.value = Object.setPrototypeOf(object, prototype as object | null);
  return false;
};

function installFunctions(): void {
  implement(Function.prototype.call, (m, site, self, args) =>
    call(m, site, self, args[0], args.slice(1)),
  );
  implement(Function.prototype.apply, viaLibrary("apply"));
  implement(Function.prototype.bind, viaLibrary("bind"));
}
