import { Document, isMap, isScalar, visit } from "yaml";

const comments: Readonly<Record<string, string>> = {
  axis: "The local axis from node 1 to node 2: x or z.",
  dofs: "The order of the matrices. Rotations are right-handed; -ry1 is ry1 with its sign reversed.",
  releases: "DOFs that carry no force.",
  parameters: "The inputs, by the names that the source has for them. L is the length.",
  let: "Helper variables of the source.",
  section: "The beam that the element claims to model. Check this above all: the audit takes it as true.",
  foundation: "Springs to the ground, per length.",
  accuracy: "It need only converge to the declared beam.",
  stiffness: "The formulas as they were read. --source, --module and --run take their place.",
  loads: "Each vector is the equivalent nodal load: the negative of the fixed-end reaction.",
};

/** An element file with a comment on each key, under some lines of its own. */
export function annotatedYaml(entries: Readonly<Record<string, unknown>>, heading: readonly string[]): string {
  const document = new Document(entries, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
    Map(_, map, path) {
      map.flow = path.length > 4 && map.items.every(({ key }) => !isScalar(key) || key.value !== "name");
    },
    Scalar(key, scalar) {
      if (typeof key === "number" && /^-?(0|[1-9]\d{0,8})$/.test(String(scalar.value)))
        scalar.value = Number(scalar.value);
    },
  });
  for (const { key } of isMap(document.contents) ? document.contents.items : []) {
    const comment = isScalar(key) && comments[String(key.value)];
    if (isScalar(key) && comment) Object.assign(key, { commentBefore: ` ${comment}`, spaceBefore: true });
  }
  const lines = heading.flatMap((text) => text.split(/[\r\n]+/)).map((line) => `# ${line}`.trimEnd());
  return `${lines.join("\n")}\n${document.toString({ lineWidth: 0, flowCollectionPadding: false })}`;
}
