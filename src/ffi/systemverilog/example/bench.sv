// Checks the multiplier's results and flags against nkfloat, on cases that are hard to get right.
module bench;
  import nkfloat::*;

  localparam int N = 7, K = 5, CASES = 100_000;

  logic [N+K-1:0] a, b, product;
  logic [4:0] flags;

  multiplier #(.N(N), .K(K)) unit (.a, .b, .product, .flags);

  initial begin
    string name;
    model mul;
    value_t operands[], expected;
    flags_t expected_flags;

    name = $sformatf("n%0dk%0d_mul -cpu riscv", N, K);
    mul = new(name);
    repeat (CASES) begin
      mul.draw(operands);
      mul.call(operands, expected, expected_flags);
      a = operands[0][N+K-1:0];
      b = operands[1][N+K-1:0];
      #1;
      if (product !== expected[N+K-1:0] || flags !== expected_flags[4:0])
        $fatal(1, "%s %h %h: expected %h %h, found %h %h", name, a, b, expected[N+K-1:0],
               expected_flags, product, flags);
    end
    $display("%0d cases of %s passed", CASES, name);
    $finish;
  end
endmodule
