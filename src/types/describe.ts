import { localClass } from "../core/builtins.js";
import { unsupported } from "../core/faults.js";
import { misdeclared } from "../core/misdeclared.js";
import {
  type Class,
  copyType,
  DEFAULT,
  type Descriptor,
  defineType,
  TYPE,
  type Type,
  type TypeLike,
} from "../core/type.js";
import { refuseNonClass } from "./not-a-type.js";
import { inheritedType } from "./subclass.js";

/** The descriptor of a class that has no `static [t.TYPE]`. */
export interface InstanceType extends Type<object> {
  readonly kind: "instance";
  /** The class. */
  readonly class: Class;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link InstanceType}. */
    instance: InstanceType;
  }
}

export const GIVE_A_TYPE = "give it a static [t.TYPE], use t.class, or pass a block for it";

const ownTypeOf = (Class: Class): TypeLike | undefined => (Class as { [TYPE]?: TypeLike })[TYPE];

/** A class's descriptor, beside the own type that it was made from. */
interface Known {
  readonly own: TypeLike | undefined;
  readonly descriptor: Descriptor;
  /** Whether a getter makes the type anew each time, so that a change means nothing. */
  readonly isFinal: boolean;
}

const known = new WeakMap<Class, Known>();

export const acceptsNull = (type: Type): boolean | undefined => type[DEFAULT].acceptsNull?.();

function defineInstance(Class: Class): InstanceType {
  const Local = localClass(Class);
  // A class that names itself inside its own type is met before that type is assigned.
  const lateType = (): Descriptor | undefined => ownTypeOf(Class) && describe(Class);
  return defineType(
    { kind: "instance", class: Class },
    {
      get hidden() {
        return Boolean(ownTypeOf(Class));
      },
      serialize(value, writing) {
        const type = lateType();
        if (type) writing.serializeGuarded(value, type);
        else writing.plans.environment.writeInstance(value, Local, writing);
      },
      deserialize(reading) {
        const type = lateType() ?? reading.plans.environment.builtinFor(Local);
        if (type) return reading.deserialize(type);
        refuseNonClass(Class, true);
        throw unsupported(`the class ${Class.name} has no type to read it by`, GIVE_A_TYPE);
      },
      wireType: (environment) => lateType() ?? environment?.builtinFor(Local),
      valueType: lateType,
      emitRead: ({ readLater, otherwise }) =>
        lateType() ? readLater(() => lateType()!) : otherwise,
      emitWrite: ({ writeLater, otherwise }, value) =>
        lateType() ? writeLater(() => lateType()!, value) : otherwise,
      isDeferred: true,
      isTransparent: true,
      isUserClass: true,
      acceptsNull: () => Boolean(ownTypeOf(Class)) && acceptsNull(describe(Class)),
    },
  );
}

/** The descriptor that a type or a class stands for. */
export function describe(type: TypeLike): Descriptor {
  if (typeof type === "function" && !(TYPE in type)) refuseNonClass(type as Class);
  return describeUnchecked(type);
}

/** As `describe`, but also for a class such as `String`, of which an untyped value may be. */
export function describeUnchecked(type: TypeLike): Descriptor {
  if (typeof type !== "function") {
    if (!(type as Partial<Type> | undefined)?.[DEFAULT]) {
      throw misdeclared(
        "expected a type or a class",
        type === undefined
          ? "for a type that is declared later, use t.lazy"
          : "a type comes first in reading, and after the value in writing",
      );
    }
    return type as Descriptor;
  }
  const Class = type as Class;
  const entry = known.get(Class);
  if (entry?.isFinal) return entry.descriptor;
  const own = ownTypeOf(Class);
  if (entry && entry.own === own) return entry.descriptor;
  const descriptor = own ? forClass(describe(own), Class) : defineInstance(Class);
  known.set(Class, { own, descriptor, isFinal: ownTypeOf(Class) !== own });
  return descriptor;
}

/** The type that a class names or inherits, as the type of that very class. */
function forClass(type: Descriptor, Class: Class): Descriptor {
  if (type.class === Class) return type;
  let Parent: Class | null = Class;
  while (Parent && !Object.hasOwn(Parent, TYPE)) Parent = Object.getPrototypeOf(Parent);
  if (Parent === Class && type[DEFAULT].isUserClass) Parent = type.class!;
  return Parent && Class.prototype instanceof Parent
    ? inheritedType(type, Parent, Class)
    : copyType(type, { class: Class }, { isUserClass: true });
}

/** The type that a lazy type, or a class met before its own type, stands in for. */
export function deferredTarget(type: Descriptor): Descriptor | undefined {
  const { isDeferred, valueType } = type[DEFAULT];
  return isDeferred ? valueType?.() : undefined;
}

/** A type, and those inside the wrappers around it that leave its values as they are. */
export function valueChain(type: Descriptor): Descriptor[] {
  const chain: Descriptor[] = [];
  for (let next: Descriptor | undefined = type; next; next = next[DEFAULT].valueType?.()) {
    if (chain.includes(next)) throw misdeclared("a lazy type stands for itself");
    chain.push(next);
  }
  return chain;
}

/** Whether a type can be inspected while others are being declared. */
export function isKnownNow(type: Descriptor): boolean {
  const { isDeferred, valueType } = type[DEFAULT];
  return !isDeferred && (!valueType || isKnownNow(valueType()!));
}
