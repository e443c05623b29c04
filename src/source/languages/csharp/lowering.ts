import { ManagedLowering } from "../../parse/braces/managed.ts";
import { arrayOf } from "../../parse/braces/types.ts";
import type { Node } from "../../parse/tree.ts";
import { fieldOf } from "../../parse/tree.ts";
import type { Expression, Type } from "../../statements.ts";

const BUILDERS =
  /^(?:(Matrix|Vector)<\w+>\.Build\.|Create(Matrix|Vector)\.|(?:Dense)?(Matrix|Vector)\.)(Dense|DenseOfArray|OfArray|DenseIdentity|CreateIdentity|Eye)(<\w+>)?$/;

export class CSharpLowering extends ManagedLowering {
  protected override hasOctals = false;

  protected override type(node: Node | undefined, text?: string): Type {
    return { ...super.type(node, text), isSquareFromOneSize: true };
  }

  protected sized(node: Node, element: Type): Expression {
    const [at, named] = [this.at(node), fieldOf(node, "type")];
    const ranks = named?.descendantsOfType("array_rank_specifier") ?? [];
    const isOfNumbers = ranks.length === 1 && element.precision !== undefined;
    return {
      ...at,
      kind: "make",
      type: { ...arrayOf(isOfNumbers ? element : {}, this.all(ranks[0])), isZeroed: isOfNumbers },
      args: [],
    };
  }

  /** The ways in which Math.NET makes a matrix. */
  private built(node: Node): Expression | undefined {
    const at = this.at(node);
    const match = BUILDERS.exec(fieldOf(node, "function")?.text.replace(/\s/g, "") ?? "");
    if (!match) return undefined;
    const made: Expression = {
      ...at,
      kind: "make",
      type: this.type(node, `Dense${match[1] ?? match[2] ?? match[3]}`),
      args: this.all(fieldOf(node, "arguments")),
    };
    return /Identity|Eye/.test(match[4])
      ? { ...at, kind: "call", callee: { ...at, kind: "member", object: made, name: "setIdentity" }, args: [] }
      : made;
  }

  protected override ownExpression(node: Node): Expression | undefined {
    return node.type === "invocation_expression" ? this.built(node) : super.ownExpression(node);
  }
}
