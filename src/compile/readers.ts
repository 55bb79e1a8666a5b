import { Access } from "../core/access.js";
import { startingAt, within } from "../core/error.js";
import { tooFew, tooMany } from "../core/faults.js";
import type { CompiledReader, Plan } from "../core/plan.js";
import type { Reading } from "../core/reading.js";
import type { Descriptor } from "../core/type.js";
import { checkLength } from "../types/array.js";
import { floatLimit } from "../types/float.js";
import type { Layout } from "../types/struct/layout.js";
import { ABSENT, missingValue, nextField, replacesField } from "../types/struct/read.js";
import { constantsOf, isCompilable, presentInner } from "./shapes.js";
import type { ReadSnippets } from "./snippets.js";
import { literal, Unit } from "./unit.js";

/** How many fields share one integer of "seen" bits. */
const BITS = 30;

/**
 * The visitor route's step from one field to the next, for when the key is not the expected one.
 * It leaves the member's index, or -1 at the end, in `field`.
 */
function findField(
  layout: Layout,
  reading: Reading,
  depth: number,
  index: number,
  length: number | undefined,
  ...seen: number[]
): Access & { field: number } {
  const map = new Access(reading, reading.home, "map", length) as Access & { field: number };
  let field: number;
  map.index = index;
  reading.depth = depth;
  do field = nextField(map, layout);
  while (field >= 0 && (seen[(field / BITS) | 0]! >> (field % BITS)) & 1 && !replacesField(map));
  map.field = field;
  return map;
}

/**
 * Generates the reader of a container type. In it `d` is the deserializer, `n` the depth, and `at`
 * the key whose value is being read, for the path of an error.
 */
export function compileReader(plan: Plan, snippets: ReadSnippets): CompiledReader | null {
  const { type, plans } = plan;
  if (!isCompilable(type)) return null;
  const unit = new Unit();
  const ref = (value: unknown): string => unit.ref(value);
  let helpers = "";

  /** An expression that reads one value. What it does not expect goes to the visitor route. */
  const value = (declared: Descriptor): string => {
    const child = plans.of(declared);
    const { type } = child;
    const handOver = `d.takeOver(${ref(child)},n+1)`;
    if (child.deserializers.length) return handOver;
    const inner = presentInner(type);
    if (inner) return value(inner);
    if (type.kind === "nullable")
      return `(${snippets.constant(null, ref)}?null:${value(type.inner)})`;
    if (type.kind === "string" || type.kind === "boolean")
      return `(${snippets[type.kind]}??${handOver})`;
    if (type.kind === "float") return `(${snippets.float(floatLimit(type.bits))}??${handOver})`;
    if (type.kind === "int" && !type.big)
      return `(${snippets.int(type.min as number, type.max as number)}??${handOver})`;
    if (child.reader === undefined) child.reader = compileReader(child, snippets);
    if (child.reader) return `${ref(child.reader)}(d,r,n+1)`;
    const tests = constantsOf(type).map(
      ([wire, held]) => `${snippets.constant(wire, ref)}?${ref(held)}:`,
    );
    return `(${tests.join("")}${handOver})`;
  };

  // Short arrays are made at their exact size; `push` would reserve room for 17 elements.
  const array = (element: Descriptor, length: number | undefined): string => {
    const result = "i>2?a:i>1?[x,y]:i?[x]:[]";
    return `let a,x,y;
for(;${snippets.hasElement};i++){at=i;const e=${value(element)};at=undefined;
if(i>2)a.push(e);else if(i>1)a=[x,y,e];else if(i)y=e;else x=e}
return ${length === undefined ? result : `${ref(checkLength)}(${result},${length})`}`;
  };

  const tuple = (elements: readonly Descriptor[]): string =>
    `${elements.map((element, i) => `if(!(${snippets.hasElement}))throw ${ref(tooFew)}(i);at=i;const v${i}=${value(element)};at=undefined;i++;\n`).join("")}if(${snippets.hasElement})throw ${ref(tooMany)}(i);
return[${elements.map((_, i) => `v${i}`)}]`;

  // Each case expects its own key next and falls through; after a lookup, `at` is already set.
  const struct = (layout: Layout): string => {
    const { members, construction } = layout;
    const absent = ref(ABSENT);
    const values = members.map((_, i) => `v${i}`);
    const words = members.flatMap((_, i) => (i % BITS ? [] : `s${i / BITS}`));
    let cases = "";
    let missing = "";
    members.forEach((member, i) => {
      const word = words[(i / BITS) | 0];
      const bit = 1 << (i % BITS);
      const isRequired = !(member.optional || member.hasDefault);
      if (member.read) {
        cases += `case ${i}:if(at!==undefined||!(${word}&${bit})&&${snippets.key(member.name, ref)}&&(at=${literal(member.name)},true)){
v${i}=${value(member.present)};at=undefined;${word}|=${bit};i++;${snippets.beforeKey ?? ""}}${isRequired ? "else break;" : ""}\n`;
      }
      missing += `if(!(${word}&${bit}))v${i}=${member.optional && !member.hasDefault ? absent : `${ref(missingValue)}(${ref(member)},d)`};\n`;
    });
    let result = `{${members.map(({ key }, i) => `${literal(key)}:v${i}`)}}`;
    if (members.some((member) => member.optional)) {
      // A constructor, unlike later assignments, gets all of its properties stored in the object itself.
      const stores = members.map(
        ({ key, optional }, i) =>
          `${optional ? `if(v${i}!==${absent})` : ""}this[${literal(key)}]=v${i};`,
      );
      helpers = `function Object(${values}){${stores.join("")}}Object.prototype={}.constructor.prototype;\n`;
      result = `new Object(${values})`;
    }
    return `let ${["f=0", ...words.map((word) => `${word}=0`), ...values]};${snippets.beforeKey ?? ""}
for(;;){switch(f){
${cases}}
if(${snippets.mapEnd})break;
const m=${ref(findField)}(${ref(layout)},d,n+1,i,length,${words});
if((f=m.field)<0)break;at=m.key;i=m.index}
${missing}return ${construction ? `${ref(construction.create)}(${result})` : result}`;
  };

  const body =
    type.kind === "struct"
      ? struct(type.layout)
      : type.kind === "tuple"
        ? tuple(type.elements)
        : array(type.element, type.length);
  return unit.link(`${helpers}return function(d,r,n){${snippets.prelude ?? ""}
const start=r.position;let i=0,at,p,q,length;
try{if(n>=d.settings.maxDepth||!(${snippets.open(type.kind === "struct" ? "map" : "seq")}))return d.takeOver(${ref(plan)},n,true);
${body}
}catch(e){throw ${ref(within)}(${ref(startingAt)}(e,start),at)}}`);
}
