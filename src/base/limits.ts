/** Bounds on input, set well above real use. Passing one throws a LimitError. */
export const limits = {
  /** Bytes in one input file. */
  fileBytes: 32 * 2 ** 20,
  /** Depth of brackets in a formula, or of lists and maps in a file. */
  nesting: 100,
  /** Characters in one formula. */
  formulaLength: 200_000,
  /** Depth of the tree of operations in one formula. */
  formulaDepth: 500,
  /** In one element file: characters in all formulas, parameters, lets, and loads or limits. */
  elementFormulas: 2_000_000,
  parameters: 200,
  lets: 5000,
  elementCases: 200,
  /** In one theory: fields, the highest derivative in the energy and anywhere, and the orders of all fields together. */
  theoryFields: 8,
  theoryOrder: 4,
  theoryDerivative: 8,
  theoryStates: 12,
  /** Its DOFs, the terms of one energy, the functions in one field's basis, and the Gauss points of one term. */
  theoryDofs: 40,
  theoryTerms: 30,
  basisFunctions: 16,
  gaussPoints: 16,
  /** Size of an exponent in a formula or in a result. */
  exponent: 1000,
  /** Decimal digits of one exact number. */
  digits: 20_000,
  /** Terms in one intermediate polynomial. */
  terms: 200_000,
  /** Term operations in one exact computation. */
  algebraSteps: 20_000_000,
  /** Term operations in one proof of the auditor, after which it samples instead. */
  proofSteps: 6_000_000,
  /** Samples for one check of the auditor. */
  auditRuns: 100_000,
  /** Elements in one mesh of a benchmark, times the element's DOFs. */
  benchmarkDofs: 800,
  /** Characters in one reply of a program that the auditor runs. */
  replyLength: 4_000_000,
  /** Characters in one source file, and the parser's operations on it. */
  sourceLength: 4_000_000,
  sourceParseSteps: 5_000_000,
  /** Depth of the statements and expressions in source code. */
  sourceDepth: 300,
  /** Operations in reading one routine, over all ways through it. */
  sourceSteps: 2_000_000,
  /** In source code: entries of one array, passes of one while loop, and coupled rows of an inverse. */
  sourceEntries: 20_000,
  sourcePasses: 20_000,
  sourceInverse: 8,
  /** Ways through one routine's branches, and those of them with different results. */
  sourceRuns: 256,
  sourceVariants: 48,
  /** Values in source code that each rest on the one before. */
  sourceChain: 400,
  /** Other files that one routine may draw on, and the characters that are searched for one of them. */
  sourceFiles: 60,
  sourceSearch: 100_000_000,
  /** Files and folders that are listed under the root. */
  sourceEntriesListed: 200_000,
  /** Degrees of freedom in one model. */
  dofs: 1_000_000,
  /** Load cases in one model. */
  loadCases: 1000,
  /** Points of the mesh times load cases, plus nodes times mode shapes. */
  resultPoints: 3_000_000,
  /** Elements in a model whose K and M are written out. */
  exportedElements: 50_000,
  /** Elements in a mesh that the solver refines by itself, for buckling or second-order analysis. */
  refinedElements: 30_000,
  /** Speeds in one Campbell diagram. */
  speeds: 200,
  /** Numbers in the factor of one stiffness matrix. */
  factorEntries: 250_000_000,
  /** Natural modes or buckling factors asked for at once. */
  modes: 1000,
  /** Numbers in the vectors that one search for modes keeps. */
  modeEntries: 400_000_000,
  /** Uses of YAML aliases in one file, counted after expansion. */
  aliases: 10_000,
  /** Bytes in one YAML file, and its words, brackets, commas and spaces. */
  yamlBytes: 6 * 2 ** 20,
  yamlTokens: 1_000_000,
  /** Values in one YAML or JSON file, with aliases expanded. */
  documentValues: 3_000_000,
  /** Rows and cells of one table, and characters in one of its lines. */
  tableRows: 500_000,
  tableCells: 4_000_000,
  lineLength: 100_000,
  /** Uses of `continue_in_file` in one HAWC2 model. */
  includedFiles: 200,
  /** Rectangles in one section. */
  rectangles: 50,
  /** The longest side of those rectangles over the shortest. */
  slenderness: 10_000,
} as const;
