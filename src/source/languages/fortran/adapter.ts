import type { Adapter, Spelling } from "../../adapter.ts";
import { argumentsOf, piecesOf } from "../../adapter.ts";

const inFortran: Spelling = {
  parameter: (name) => `value_of('${name}')`,
  list: (items, isOfRows) =>
    isOfRows
      ? `reshape([${items.join(", ")}], [${items.length}, ${items[0].split(",").length}], order=[2, 1])`
      : `[real(8) :: ${items.join(", ")}]`,
  flags: [".false.", ".true."],
};

export const adapter: Adapter = {
  fillsArgument: true,
  namesIn(text, names) {
    const module = /^\s*module\s+(?!procedure)(\w+)/im.exec(text)?.[1];
    return module ? [module, ...names.slice(-1)] : names;
  },
  ending: "_adapter.f90",
  flags: (adapter, source) => `--run "gfortran ${source} ${adapter} -o adapter && ./adapter"`,
  text: (call) => `! Lets beamproof audit ${call.names.at(-1)} by running it: one JSON line in, one out.
program adapter
  ${call.names.length > 1 ? `use ${call.names[0]}` : "! If the routine is in a module, use that module here."}
  implicit none
  character(len=65536) :: request
  integer :: status
${call.results.map(({ name, isLoad }) => `  real(8) :: ${name}_out(${isLoad ? call.size : `${call.size}, ${call.size}`})\n`).join("")}
  do
    read (*, '(a)', iostat=status) request
    if (status /= 0) exit
    call ${call.names.at(-1)}( &
      ${argumentsOf(call, inFortran, (name) => `${name}_out`, "0d0")
        .map((each) => each.replace(/^-?[\d.]+$/, "$&d0"))
        .join(", &\n      ")})
    write (*, '(a)') ''
${piecesOf(call)
  .map((piece) =>
    typeof piece === "string"
      ? `    write (*, '(a)', advance='no') '${piece.replaceAll("'", "''")}'\n`
      : `    call put_list([${piece.count > call.size ? `transpose(${piece.name}_out)` : `${piece.name}_out`}])\n`,
  )
  .join("")}    write (*, '(a)') ''
    flush (6)
  end do

contains

  real(8) function value_of(name)
    character(len=*), intent(in) :: name
    integer :: first
    first = index(request, '"'//name//'":') + len(name) + 3
    read (request(first:first + scan(request(first:), ',}') - 2), *) value_of
  end function

  subroutine put_list(values)
    real(8), intent(in) :: values(:)
    integer :: i
    do i = 1, size(values)
      write (*, '(a, es25.16e3)', advance='no') merge('[', ',', i == 1), values(i)
    end do
    write (*, '(a)', advance='no') ']'
  end subroutine

end program
`,
};
