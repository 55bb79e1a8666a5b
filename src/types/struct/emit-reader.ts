import type { Access } from "../../core/access.js";
import { literal, type ReadContext, type ReaderParts } from "../../core/emitter.js";
import type { Reading } from "../../core/reading.js";
import { DEFAULT } from "../../core/type.js";
import type { Layout, Member } from "./layout.js";
import { ABSENT, missingValue, nextField, replacesField } from "./read.js";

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
  const map = reading.access(reading.home, "map", length) as Access & { field: number };
  let field: number;
  map.index = index;
  reading.depth = depth;
  do field = nextField(map, layout);
  while (field >= 0 && (seen[(field / BITS) | 0]! >> (field % BITS)) & 1 && !replacesField(map));
  map.field = field;
  return map;
}

/** The variable and the mask of the bit that says whether a field was seen. */
const seenBit = (index: number): [string, number] => [
  `s${(index / BITS) | 0}`,
  1 << (index % BITS),
];

/** Expects this field next, and falls through to the one after. After a lookup `at` is already set. */
function fieldCase({ snippets, ref, value }: ReadContext, member: Member, index: number): string {
  const [word, bit] = seenBit(index);
  return `case ${index}:if(at!==undefined||!(${word}&${bit})&&${snippets.key(member.name, ref)}&&(at=${literal(member.name)},true)){
v${index}=${value(member.present)};
at=undefined;${word}|=${bit};i++;${snippets.beforeKey}
}${member.optional || member.hasDefault ? "" : "else break;"}
`;
}

function ifMissing({ ref }: ReadContext, member: Member, index: number): string {
  const value =
    member.optional && !member.hasDefault ? ref(ABSENT) : `${ref(missingValue)}(${ref(member)},d)`;
  return `if(!(${seenBit(index).join("&")}))v${index}=${value};\n`;
}

export function structReader(context: ReadContext, layout: Layout): ReaderParts {
  const { snippets, ref } = context;
  const { members, construction } = layout;
  const values = members.map((_, i) => `v${i}`);
  const words = [...new Set(members.map((_, i) => seenBit(i)[0]))];
  const optional = members.find((member) => member.optional);
  const [object, declaration] = optional?.type[DEFAULT].emitObject?.(context, members) ?? [
    `{${members.map(({ key }, i) => `${literal(key)}:v${i}`)}}`,
  ];
  return [
    "map",
    `let ${["f=0", ...words.map((word) => `${word}=0`), ...values]};${snippets.beforeKey}
for(;;){switch(f){
${members.map((member, i) => (member.read ? fieldCase(context, member, i) : "")).join("")}}
if(${snippets.mapEnd})break;
const m=${ref(findField)}(${ref(layout)},d,n+1,i,length,${words});
if((f=m.field)<0)break;
at=m.key;i=m.index}
${members.map((member, i) => ifMissing(context, member, i)).join("")}return ${construction ? `${ref(construction.create)}(${object})` : object}`,
    declaration,
  ];
}
