import { ManagedLowering } from "../../parse/braces/managed.ts";
import { arrayOf } from "../../parse/braces/types.ts";
import type { Node } from "../../parse/tree.ts";
import { childrenOf } from "../../parse/tree.ts";
import type { Expression, Type } from "../../statements.ts";

export class JavaLowering extends ManagedLowering {
  protected sized(node: Node, element: Type): Expression {
    const [at, parts] = [this.at(node), childrenOf(node)];
    const sizes = parts
      .slice(1)
      .flatMap((part) =>
        part.type === "dimensions_expr" ? [this.part(part)] : [...part.text.matchAll(/\[/g)].map(() => undefined),
      );
    return { ...at, kind: "make", type: { ...arrayOf(element, sizes), isZeroed: !!element.precision }, args: [] };
  }
}
