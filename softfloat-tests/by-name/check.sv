// Checks the SystemVerilog package. Expected values come from the formats' definitions. It prints
// the cases that it draws, and a plusarg makes it misuse the package.
module check;
  import nkfloat::*;

  localparam value_t ABOVE_ONE = {16'h3FFF, 112'd1}, TWO = {16'h4000, 112'd0};

  initial begin
    model fused, less, scale, misnamed;
    value_t operands[], result;
    flags_t flags;

    // (1 + 2^-112)^2 + 2 lies just above the value that follows 3.
    fused = new("f128_mulAdd -rmax -awayflag", 64'h8000_0000_0000_0007);
    operands = '{ABOVE_ONE, ABOVE_ONE, TWO};
    fused.call(operands, result, flags);
    assert (result == {20'h40008, 108'd2});
    assert (flags.inexact && flags.rounded_away && $countones(flags) == 2);
    assert (fused.operand_count() == 3);
    repeat (20) begin
      fused.draw(operands);
      $display("drew %h %h %h", operands[0], operands[1], operands[2]);
    end

    less = new("e5m2_lt");
    operands = '{128'h7E, 128'h3C};
    less.call(operands, result, flags);
    assert (result == 0 && flags.invalid && $countones(flags) == 1);
    assert (less.result_width() == 1);

    scale = new("f16_scaleB");
    assert (scale.operand_width(0) == 16 && scale.operand_width(1) == 32);
    operands = '{128'h3C00, 128'd16};
    scale.call(operands, result, flags);
    assert (result == 128'h7C00 && flags.overflow && flags.inexact && $countones(flags) == 2);

    if ($test$plusargs("name")) misnamed = new("f32_ad");
    if ($test$plusargs("width")) less.call(operands, result, flags);
    if ($test$plusargs("count")) fused.call(operands, result, flags);
    scale.close();
    if ($test$plusargs("closed")) scale.call(operands, result, flags);
    $finish;
  end
endmodule
