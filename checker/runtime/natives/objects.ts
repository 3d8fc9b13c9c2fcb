import { call } from "../calls";
import { BENIGN, READ, SHAPE, WHOLE, WRITE } from "../footprints";
import { adopt, type HeapNode, hide, isObject, type Native, nodeOf } from "../heap";
import { FROZEN, get, has, key, LOCK, lockOf, NO_EXTENSIONS, SEALED } from "../properties";
import type { Runtime } from "../runtime";
import { accessWhole } from "../values";
import { constructs } from "./collections";
import {
  type Builtin,
  checkChangeable,
  implement,
  implementAll,
  oneStep,
  pure,
  viaLibrary,
} from "./define";
import { defineProperty, descriptorOf, getOwnPropertyDescriptor } from "./descriptors";

export function installObjects(): void {
  implementAll(Object, "is", pure);
  implement(Object.getPrototypeOf, getPrototypeOf);
  implementAll(Object.prototype, "toString valueOf isPrototypeOf", pure);
  const listing = (builtin: Builtin, name: string): Native => {
    const listKeys = oneStep((m, site, _self, [object]) => {
      if (isObject(object)) m.access(site, nodeOf(object), SHAPE, READ);
    })(builtin, name);
    return (m, site, self, args) => {
      if (listKeys(m, site, self, args)) return true;
      m.workOnEach((m.value as unknown[]).length);
      return false;
    };
  };
  implementAll(Object, "keys getOwnPropertyNames getOwnPropertySymbols", listing);
  implementAll(Reflect, "ownKeys", listing);
  implementAll(
    Object,
    "hasOwn",
    oneStep((m, site, _self, [object, name]) => {
      if (isObject(object)) m.access(site, nodeOf(object), placeOf(m, name), READ);
    }),
  );
  implementAll(
    Object.prototype,
    "hasOwnProperty propertyIsEnumerable",
    oneStep((m, site, self, [name]) => {
      if (isObject(self)) m.access(site, nodeOf(self), placeOf(m, name), READ);
    }),
  );
  implement(Object.values, viaLibrary("objectValues"));
  implement(Object.entries, viaLibrary("objectEntries"));
  implement(Object.assign, viaLibrary("assign"));
  implement(Object.fromEntries, viaLibrary("fromEntries"));
  implement(Object.defineProperty, defineProperty);
  implement(Object.setPrototypeOf, setPrototypeOf);
  implement(Object.getOwnPropertyDescriptor, getOwnPropertyDescriptor);
  implement(Object.getOwnPropertyDescriptors, viaLibrary("descriptorsOf"));
  implement(Object.defineProperties, viaLibrary("defineProperties"));
  implement(Object.create, (m, site, _self, [prototype, properties]) => {
    m.value = adopt(Object.create(prototype as object) as object, "object").target;
    return (
      properties !== undefined &&
      call(m, site, Object.defineProperties, Object, [m.value, properties])
    );
  });
  implement(Object, pure(Object));
  nodeOf(Object).construct = constructs(Object);
  installLocks();
  installReflect();
  installFunctions();
}

/** Only the built-in may turn an object into a key, so that could be any. */
function placeOf(m: Runtime, name: unknown): PropertyKey {
  return isObject(name) ? WHOLE : key(m, name);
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
  const tests: Record<string, (m: Runtime, node: HeapNode) => boolean> = {
    isFrozen: (m, node) =>
      isLocked(m, node, ({ configurable, writable }) => !configurable && !writable),
    isSealed: (m, node) => isLocked(m, node, ({ configurable }) => !configurable),
    isExtensible: (_m, node) => lockOf(node) === 0,
  };
  for (const [name, test] of Object.entries(tests)) {
    implementAll(
      Object,
      name,
      () => (m, site, self, args) =>
        oneStep((_m, _site, _self, [object]) =>
          m.access(site, nodeOf(object as object), LOCK, READ),
        )(
          (object: unknown) =>
            isObject(object) ? test(m, nodeOf(object)) : name !== "isExtensible",
          name,
        )(m, site, self, args.slice(0, 1)),
    );
  }
}

function isLocked(
  m: Runtime,
  node: HeapNode,
  holds: (property: PropertyDescriptor) => boolean,
): boolean {
  const all = (): PropertyKey[] => Reflect.ownKeys(node.target);
  return lockOf(node) > 0 && all().every((name) => holds(descriptorOf(m, node, name) ?? {}));
}

/** Those that say with `false` that they failed are left out. */
function installReflect(): void {
  const onObject =
    (native: Native): Native =>
    (m, site, self, args) => {
      if (!isObject(args[0])) throw new TypeError("This method of Reflect needs an object");
      return native(m, site, self, args);
    };
  implement(Reflect.apply, viaLibrary("reflectApply"));
  implement(Reflect.construct, viaLibrary("reflectConstruct"));
  implement(
    Reflect.get,
    onObject((m, site, _self, [object, name, receiver = object]) =>
      get(m, site, object, key(m, name), receiver),
    ),
  );
  implement(
    Reflect.has,
    onObject((m, site, _self, [object, name]) => has(m, site, object, key(m, name))),
  );
  implementAll(Reflect, "getOwnPropertyDescriptor getPrototypeOf isExtensible", (_builtin, name) =>
    onObject(nodeOf(Reflect.get(Object, name) as object).call as Native),
  );
}

/** It is no step of its own, but what it reads can still keep steps from being merged. */
const getPrototypeOf: Native = (m, site, self, args) => {
  if (isObject(args[0])) m.access(site, nodeOf(args[0]), "__proto__", READ | BENIGN);
  if (site.visible) m.pacer.commit();
  return pure(Object.getPrototypeOf)(m, site, self, args);
};

const setPrototypeOf: Native = (m, site, _self, [object, prototype]) => {
  if (!isObject(object)) return pure(Object.setPrototypeOf)(m, site, Object, [object, prototype]);
  checkChangeable(object, Object.getPrototypeOf(object) === prototype ? Infinity : NO_EXTENSIONS);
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
  implementAll(Function.prototype, "toString", pure);
  const hasInstance = Function.prototype[Symbol.hasInstance];
  implement(hasInstance, pure(hasInstance));
  implement(
    Function.prototype,
    pure(() => undefined),
  );
}
