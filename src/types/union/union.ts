import { UNION_OPTIONS } from "../../core/check-attributes.js";
import type { ReadContext, WriteContext } from "../../core/emitter.js";
import { quote, within } from "../../core/error.js";
import { invalidValue } from "../../core/faults.js";
import { LENIENT } from "../../core/leniency.js";
import { misdeclared } from "../../core/misdeclared.js";
import { refuseNearMisses } from "../../core/near-miss.js";
import type { Plans } from "../../core/plan.js";
import { isObject, type Properties } from "../../core/properties.js";
import type { Noting } from "../../core/static-wire.js";
import { type Descriptor, defineType, type TypeLike } from "../../core/type.js";
import { any } from "../any.js";
import { describe } from "../describe.js";
import { keysOfAny, UNKNOWN_KEYS } from "../flat-keys.js";
import { overlay } from "../members.js";
import type { InferVariants, UnionOptions, UnionType } from "./descriptor.js";
import { externalTagger } from "./external.js";
import type { ShapingOption } from "./static-wire.js";
import { VariantTable } from "./table.js";
import { mapTagger } from "./tagged.js";
import { type Tagger, UNKNOWN } from "./tagger.js";

function taggerFor(table: VariantTable, external: Tagger): Tagger {
  const { tagging = "internal", content = "value" } = table.options;
  if (tagging === "internal") return mapTagger(table, undefined);
  if (tagging === "adjacent") return mapTagger(table, content);
  if (tagging !== "external") throw misdeclared(`unknown tagging ${quote(tagging)}`);
  if ([...table.byName.keys()].some((name) => typeof name !== "string")) {
    throw misdeclared("an external tag is a key, so it must be a string");
  }
  return external;
}

function buildUnion(
  tag: string,
  variants: Readonly<Record<string, Descriptor>>,
  given: UnionOptions,
): UnionType {
  const options = Object.freeze({ ...given });
  const table = new VariantTable(tag, variants, options);
  const external = externalTagger(table);
  const tagger = taggerFor(table, external);
  const { fallback } = options;
  const shapeIn = (plans: Plans): Tagger => (plans.environment.selfDescribing ? tagger : external);
  /** The visitor route takes what generated code does not expect, and uses these types. */
  const mentioning = <C extends ReadContext | WriteContext>(context: C): C => {
    for (const { type } of table.members) context.mention(type);
    if (fallback !== undefined) context.mention(any);
    return context;
  };
  return defineType(
    { kind: "union", tag, variants, members: table.members, width: table.width, options },
    {
      serialize(value, serializer) {
        const variant = table.variantOf(value);
        if (variant?.form === "spread") serializer.trial?.noteTag(value as object, tag);
        else if (!variant?.class)
          serializer.trial?.noteWritten(value as object, [
            { key: tag },
            { key: variant?.form === "empty" ? tag : "value" },
          ]);
        if (variant) {
          shapeIn(serializer.plans).write(variant, value as Properties, serializer);
          return;
        }
        const kept = (value as Properties).value;
        const name = tagger.nameIn(kept, serializer.isInlined);
        try {
          if (
            !["string", "number", "bigint", "boolean"].includes(typeof name) ||
            table.byName.has(name)
          )
            throw invalidValue("a whole variant with an unknown tag");
          serializer.serialize(kept);
        } catch (error) {
          throw within(error, "value");
        }
      },
      deserialize(deserializer) {
        if (!deserializer.selfDescribing) return external.read(deserializer);
        if (fallback === undefined) return tagger.read(deserializer);
        const start = deserializer.mark();
        const value = tagger.read(deserializer);
        if (value !== UNKNOWN) return value;
        deserializer.rewind(start);
        deserializer.noteLenient(LENIENT.data);
        return {
          [tag]: fallback,
          value: deserializer.deserialize(any),
        };
      },
      ...(tagger !== external && { opening: { want: "struct", tokens: ["map"] } }),
      takesAtSight: (value) => isObject(value) && undefined,
      reader: {
        isContainer: (plans) => shapeIn(plans) === external,
        collects: tagger !== external,
        body: (context) => shapeIn(context.plans).reader.body(mentioning(context)),
      },
      writer: {
        isContainer: (plans) => shapeIn(plans) === external,
        body: (context) => shapeIn(context.plans).writer.body(mentioning(context)),
      },
      flatKeys(walk) {
        const keys = tagger.flatKeys(walk);
        return fallback === undefined ? keys : keysOfAny([keys, UNKNOWN_KEYS]);
      },
      variantStructs: (plans) => tagger.variantStructs?.(plans),
      withAttributes: (attributes) => buildUnion(tag, variants, overlay(options, attributes)),
    },
  );
}

/**
 * A tagged union. A struct variant is `{ [tag]: name, ...fields }`, a void one `{ [tag]: name }`,
 * a class the instance itself, and any other `{ [tag]: name, value }`.
 */
export function union<
  const TagKey extends string,
  V extends Readonly<Record<string, TypeLike>>,
  const Fallback extends string = never,
  const O = unknown,
>(
  tag: TagKey,
  variants: V,
  options: Noting<
    UnionOptions<NoInfer<`${keyof V & (string | number)}`>, Fallback>,
    O,
    ShapingOption
  > = {},
): UnionType<
  InferVariants<TagKey, V, NoInfer<Fallback>>,
  { tag: TagKey; variants: V; options: O; fallback: NoInfer<Fallback> }
> {
  refuseNearMisses(options, UNION_OPTIONS);
  const { content, tagging, bareVariants } = options as UnionOptions;
  if (content !== undefined && tagging !== "adjacent")
    throw misdeclared('content needs tagging: "adjacent"');
  if (bareVariants && tagging !== "external")
    throw misdeclared('bareVariants needs tagging: "external"');
  const described = Object.fromEntries(
    Object.entries(variants).map(([key, type]) => [key, describe(type)]),
  );
  return buildUnion(tag, Object.freeze(described), options) as never;
}
