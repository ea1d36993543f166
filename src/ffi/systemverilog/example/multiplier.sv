// A combinational multiplier for N bits of precision and K of exponent. It rounds to nearest, ties
// to even, and treats subnormals, NaNs and flags as RISC-V does.
module multiplier #(
    parameter int N = 7,
    parameter int K = 5
) (
    input  logic [N+K-1:0] a,
    input  logic [N+K-1:0] b,
    output logic [N+K-1:0] product,
    output logic [    4:0] flags     // invalid, divide by zero, overflow, underflow, inexact
);
  typedef logic [N+K-2:0] magnitude_t;
  localparam int BIAS = 2 ** (K - 1) - 1;
  localparam magnitude_t INFINITY = {{K{1'b1}}, {N - 1{1'b0}}};
  localparam magnitude_t QUIET_NAN = {{K + 1{1'b1}}, {N - 2{1'b0}}};

  function automatic logic [N-1:0] significand(magnitude_t m);
    return {m[N-1+:K] != 0, m[N-2:0]};
  endfunction

  function automatic int biased_exponent(magnitude_t m);
    return m[N-1+:K] == 0 ? 1 : int'(m[N-1+:K]);
  endfunction

  function automatic logic is_signaling(magnitude_t m);
    return m > INFINITY && m < QUIET_NAN;
  endfunction

  wire sign = a[N+K-1] ^ b[N+K-1];
  wire magnitude_t x = a[N+K-2:0], y = b[N+K-2:0];
  wire is_zero_times_infinity = x == 0 && y == INFINITY || x == INFINITY && y == 0;

  logic [2*N-1:0] wide;
  logic is_tiny, half, sticky, rounds_up;
  int exponent, rounded;

  always_comb begin
    // The exact product, with its leading one moved to the top.
    wide = significand(x) * significand(y);
    exponent = biased_exponent(x) + biased_exponent(y) - BIAS + 1;
    for (int step = 0; step < 2 * N; step++)
      if (!wide[2*N-1]) begin
        wide <<= 1;
        exponent--;
      end

    // Tininess is detected after rounding, which may carry into the lowest normal binade.
    is_tiny = exponent < 0 || exponent == 0 && !(&wide[2*N-1:N-1]);
    sticky = 0;
    if (exponent < 1) begin
      sticky = (wide & ~('1 << (1 - exponent))) != 0;
      wide >>= 1 - exponent;
      exponent = 1;
    end

    half = wide[N-1];
    sticky |= wide[N-2:0] != 0;
    rounds_up = half && (sticky || wide[N]);
    // The leading one, and any carry from rounding, add to the exponent's field.
    rounded = ((exponent - 1) << (N - 1)) + int'(wide[2*N-1:N]) + int'(rounds_up);

    if (x > INFINITY || y > INFINITY || is_zero_times_infinity) begin
      product = {1'b0, QUIET_NAN};
      flags = {is_signaling(x) || is_signaling(y) || is_zero_times_infinity, 4'b0000};
    end else if (x == INFINITY || y == INFINITY) begin
      product = {sign, INFINITY};
      flags = 5'b00000;
    end else if (x == 0 || y == 0) begin
      product = {sign, magnitude_t'(0)};
      flags = 5'b00000;
    end else if (rounded >= int'(INFINITY)) begin
      product = {sign, INFINITY};
      flags = 5'b00101;
    end else begin
      product = {sign, magnitude_t'(rounded)};
      flags = {3'b000, is_tiny && (half || sticky), half || sticky};
    end
  end
endmodule
