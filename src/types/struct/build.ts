import type { StructOptions } from "../../core/attributes.js";
import { STRUCT_OPTIONS } from "../../core/check-attributes.js";
import { isContainer, type ReadContext, type WriteContext } from "../../core/emitter.js";
import type { Reading } from "../../core/engine/reading.js";
import { refuseNearMisses } from "../../core/near-miss.js";
import type { Plans } from "../../core/plan.js";
import type { Properties } from "../../core/properties.js";
import type { Noting } from "../../core/static-wire.js";
import { type Descriptor, defineType } from "../../core/type.js";
import { describe } from "../describe.js";
import { checkDeclared } from "../naming.js";
import { checkDeclaredDefault } from "./check-default.js";
import type { Fields, InferFields, StructType } from "./descriptor.js";
import { positionalReader, structReader } from "./emit-reader.js";
import { positionalWriter, sightTest, structWriter } from "./emit-writer.js";
import { structKeys } from "./flat-names.js";
import { asField, type Construction, isCompilable, type Layout, layOut } from "./layout.js";
import { readByPosition, writeByPosition } from "./positional.js";
import { ABSENT, assemble, fieldsVisitor } from "./read.js";
import { mayWrite, writeStruct } from "./write.js";

export const isStruct = (type: Descriptor): type is StructType => type.kind === "struct";

/** A struct that cannot be compiled may have fields that can. */
function mentionFields({ mention }: ReadContext | WriteContext, { members }: Layout): void {
  for (const { type, present } of members) [type, present].forEach(mention);
}

/** `hidden` makes an internal struct that no block is asked about. */
export function buildStruct(
  declared: Fields,
  options: StructOptions,
  {
    construction,
    preset,
    hidden = false,
  }: { construction?: Construction | undefined; preset?: Properties; hidden?: boolean } = {},
): StructType {
  const fields = Object.freeze({ ...declared });
  const layout = layOut(fields, Object.freeze({ ...options }), construction, preset);
  const visitor = fieldsVisitor(layout);
  const flattened = layout.flattening?.(layout);
  const isLevel = (plans: Plans): boolean =>
    !(flattened && plans.environment.selfDescribing) || isContainer(flattened.reader!, plans);
  return defineType(
    {
      kind: "struct",
      fields,
      members: layout.members,
      options: layout.options,
      layout,
      create: (given, deserializer) =>
        assemble(
          layout,
          layout.members.map(({ key }) => (Object.hasOwn(given, key) ? given[key] : ABSENT)),
          deserializer as Reading,
        ),
      ...(construction && { class: construction.class }),
    },
    {
      hidden,
      serialize(value, writing) {
        if (!writing.selfDescribing) writeByPosition(layout, value, writing);
        else if (flattened) flattened.serialize(value, writing);
        else writeStruct(layout, value, writing);
      },
      deserialize(reading) {
        if (!reading.selfDescribing) return readByPosition(layout, reading);
        if (flattened) return flattened.deserialize(reading);
        return assemble(layout, reading.deserializeStruct(visitor, layout.names), reading);
      },
      opening: { want: "struct", tokens: ["map"] },
      takesAtSight: (value, plans) => mayWrite(layout, value, plans) && undefined,
      isUserClass: Boolean(construction),
      isBare: Boolean(construction?.createAs),
      forSubclass(Sub, check) {
        if (!construction) return undefined;
        const { createAs } = construction;
        const create = (values: Properties): unknown =>
          createAs ? createAs(Sub, values) : check(construction.create(values));
        return buildStruct(fields, options, { construction: { class: Sub, create, createAs } });
      },
      flatKeys: (walk) => structKeys(layout, walk),
      emitSight: (context) => (isCompilable(layout) ? sightTest(context, layout) : undefined),
      reader: {
        isContainer: isLevel,
        collects: !flattened,
        body(context) {
          mentionFields(context, layout);
          if (!isCompilable(layout)) return undefined;
          if (!context.plans.environment.selfDescribing) return positionalReader(context, layout);
          return flattened ? flattened.reader!.body(context) : structReader(context, layout);
        },
      },
      writer: {
        isContainer: isLevel,
        body(context) {
          mentionFields(context, layout);
          if (!isCompilable(layout)) return undefined;
          if (!context.plans.environment.selfDescribing) return positionalWriter(context, layout);
          if (flattened) return flattened.writer!.body(context);
          return layout.byNumber.size ? undefined : structWriter(context, layout);
        },
      },
      withAttributes({ fields: changes = {}, ...rest }) {
        const changed = { ...fields };
        for (const key of Object.keys(changes)) {
          checkDeclared([key], Object.keys(fields));
          const field = asField(fields[key]!);
          const { attributes } = field;
          checkDeclaredDefault(describe(field.type), { ...attributes, ...changes[key] });
          changed[key] = {
            ...field,
            attributes: { ...attributes, ...changes[key], flatten: attributes.flatten! },
          };
        }
        return buildStruct(changed, { ...options, ...rest }, { construction });
      },
    },
  );
}

/** An object with these fields, written in this order. Other properties are not written. */
export function struct<F extends Fields, const O = unknown>(
  fields: F,
  options: Noting<StructOptions, O, "renameAll"> = {},
): StructType<InferFields<F>, { fields: F; options: O }> {
  refuseNearMisses(options, STRUCT_OPTIONS);
  return buildStruct(fields, options) as StructType<InferFields<F>>;
}
