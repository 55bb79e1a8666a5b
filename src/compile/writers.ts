import type { WriteContext, WriteSnippets } from "../core/emitter.js";
import { within } from "../core/error.js";
import type { CompiledWriter, Plan } from "../core/plan.js";
import { generate } from "./unit.js";

/** An expression that writes `x`. What it does not expect goes to the visitor route. */
function valueWriter(context: WriteContext, plan: Plan, x: string): string {
  const handOver = `s.takeOver(${x},${context.ref(plan)},n+1)`;
  if (plan.serializers.length) return handOver;
  if (plan.compiledWrite === undefined) plan.compiledWrite = compileWriter(plan, context.snippets);
  if (plan.compiledWrite) return `${context.ref(plan.compiledWrite)}(s,w,${x},n+1)`;
  return plan.standard.emitWrite?.(context, x, handOver) ?? handOver;
}

/** Generates the writer of a container type. */
export function compileWriter(plan: Plan, snippets: WriteSnippets): CompiledWriter | null {
  const { emitWriter } = plan.standard;
  if (!emitWriter) return null;
  return generate((ref) => {
    const context: WriteContext = {
      snippets,
      ref,
      value: (type, x) => valueWriter(context, plan.plans.of(type), x),
    };
    const [refusal, body] = emitWriter(context);
    return `return function(s,w,v,n){${snippets.prelude}
if(n>=s.settings.maxDepth||${refusal})return s.takeOver(v,${ref(plan)},n,true);
let at,p;
try{
${body}
}catch(e){throw ${ref(within)}(e,at)}}`;
  });
}
