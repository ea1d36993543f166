// nkfloat as the golden model of a test bench, over DPI-C. Link the library that
// `src/ffi/staticlib/build by-name` builds; include/nkfloat_by_name.h describes its functions.
package nkfloat;
  // A bit pattern, in the low bits. DPI-C passes it as the library's integer of 16 bytes.
  typedef bit [127:0] value_t;

  // The low five are in the order of RISC-V's fflags.
  typedef struct packed {
    bit rounded_away;      // only under -awayflag
    bit denormal_operand;  // only under -denormal
    bit invalid;
    bit divide_by_zero;
    bit overflow;
    bit underflow;
    bit inexact;
  } flags_t;

  import "DPI-C" function string nkfloat_error();
  import "DPI-C" function chandle nkfloat_open(string name_and_options);
  import "DPI-C" function void nkfloat_close(chandle opened);
  import "DPI-C" function int nkfloat_operand_count(chandle opened);
  import "DPI-C" function int nkfloat_operand_width(chandle opened, int index);
  import "DPI-C" function int nkfloat_result_width(chandle opened);
  import "DPI-C" function int nkfloat_call(
    chandle opened, chandle operands, int operand_count, output value_t result, input int size);
  import "DPI-C" function chandle nkfloat_case_open(chandle opened, longint unsigned seed);
  import "DPI-C" function void nkfloat_case_close(chandle the_case);
  import "DPI-C" function int nkfloat_case_draw(chandle the_case);
  import "DPI-C" function chandle nkfloat_case_operands(chandle the_case);
  import "DPI-C" function int nkfloat_case_set(chandle the_case, int index, value_t value);
  import "DPI-C" function int nkfloat_case_get(chandle the_case, int index, output value_t value);

  // A function of the command `nkfloat`. Misuse ends the simulation with the library's message.
  class model;
    local chandle opened, the_case;

    // Takes a name and options, as in "n17k7_div -rmin". `seed` chooses what `draw` gives.
    function new(string name_and_options, longint unsigned seed = 1);
      opened = nkfloat_open(name_and_options);
      if (opened == null) fail();
      the_case = nkfloat_case_open(opened, seed);
    endfunction

    function int operand_count();
      return checked(nkfloat_operand_count(opened));
    endfunction

    // The first operand's index is 0.
    function int operand_width(int index);
      return checked(nkfloat_operand_width(opened, index));
    endfunction

    function int result_width();
      return checked(nkfloat_result_width(opened));
    endfunction

    // The result and the flags of one case.
    function void call(value_t operands[], output value_t result, output flags_t flags);
      chandle kept = nkfloat_case_operands(the_case);
      int count = operands.size(), wanted = operand_count();
      // If the count is wrong, nkfloat_call says so.
      for (int index = 0; index < count && index < wanted; index++)
        if (nkfloat_case_set(the_case, index, operands[index]) < 0) fail();
      flags = flags_t'(checked(nkfloat_call(opened, kept, count, result, $bits(value_t) / 8)));
    endfunction

    // The operands of the next line that `nkfloat gen -seed SEED` writes.
    function void draw(output value_t operands[]);
      value_t operand;
      if (nkfloat_case_draw(the_case) < 0) fail();
      operands = new[operand_count()];
      foreach (operands[index]) begin
        if (nkfloat_case_get(the_case, index, operand) < 0) fail();
        operands[index] = operand;
      end
    endfunction

    // Frees the library's memory. The model cannot be used afterwards.
    function void close();
      nkfloat_case_close(the_case);
      nkfloat_close(opened);
      the_case = null;
      opened = null;
    endfunction

    local function int checked(int returned);
      if (returned < 0) fail();
      return returned;
    endfunction

    local function void fail();
      $fatal(1, "nkfloat: %s", nkfloat_error());
    endfunction
  endclass
endpackage
