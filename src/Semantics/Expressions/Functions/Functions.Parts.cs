using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics;

public static partial class Functions
{
    /// <summary>The absolute value. Bars around a matrix are its determinant, and around a vector its length.</summary>
    public static FunctionDefinition Abs { get; } = new("abs")
    {
        IsBuiltIn = true,
        Aliases = ["abs"],
        Fixity = Fixity.Enclosed,
        Templates = [new(1, @"\left|#1\right|")],
        Exports = Names("abs", "Abs", "Abs", "abs"),
        UnaryKernel = Math.Abs,
        ComplexKernel = z => z[0].Magnitude,
        TakesStructures = true,
        BudgetedValue = (x, context) =>
            x[0].IsScalar ? ComplexValues.Abs(x[0]) : context?.Upper.ApplyToStructures(Abs!, x, context),
        Derivative = (x, _) => x[0].IsReal ? x[0] / Abs!.Of(x) : null,
        Range = argument => Sign.Positive | (argument & Sign.Zero),
    };

    /// <summary>The sign: -1, 0 or 1, and for a complex number its direction.</summary>
    public static FunctionDefinition Sgn { get; } = new("sgn")
    {
        IsBuiltIn = true,
        Aliases = ["sign", "signum"],
        Exports = Names(null, "Sign", "sign", "sgn", mathJs: "sign", algebrite: "sgn"),
        Parity = Parity.Odd,
        UnaryKernel = x => double.IsNaN(x) ? x : Math.Sign(x),
        ComplexKernel = z => z[0] / z[0].Magnitude,
        ExactValue = x => ComplexValues.Direction(x[0]),
        Derivative = (x, _) => x[0].IsReal ? Zero : null,
        Range = SameSign,
    };

    /// <summary>The greatest integer that is not above the argument.</summary>
    public static FunctionDefinition Floor { get; } = new("floor")
    {
        IsBuiltIn = true,
        Aliases = ["floor"],
        Fixity = Fixity.Enclosed,
        Templates = [new(1, @"\left\lfloor #1\right\rfloor")],
        Exports = Names("floor", "Floor", "floor", null),
        UnaryKernel = Math.Floor,
        ExactValue = x => OrderValues.Floor(x[0]),
        Derivative = (_, _) => Zero,
        Range = RealForReal,
    };

    /// <summary>The least integer that is not below the argument.</summary>
    public static FunctionDefinition Ceiling { get; } = new("ceil")
    {
        IsBuiltIn = true,
        Aliases = ["ceil", "ceiling"],
        Fixity = Fixity.Enclosed,
        Templates = [new(1, @"\left\lceil #1\right\rceil")],
        Exports = Names("-floor(-#1)", "Ceil", "ceiling", null, mathJs: "ceil", algebrite: "ceiling"),
        UnaryKernel = Math.Ceiling,
        ExactValue = x => OrderValues.Floor(-x[0]) is { } floor ? -floor : null,
        Derivative = (_, _) => Zero,
        Expansion = x => -Floor.Of(-x[0]),
        Range = RealForReal,
    };

    /// <summary>
    /// The nearest integer, with halves away from zero. A second argument is the number of decimal places to keep.
    /// </summary>
    public static FunctionDefinition Round { get; } = new("round")
    {
        IsBuiltIn = true,
        MaxArguments = 2,
        Exports = Names(
            "floor((abs(#1)+#1+1)/2)-floor((abs(#1)-#1+1)/2)", "Round", "sign(#1)*floor(Abs(#1) + 1/2)", null,
            mathJs: "round", algebrite: "sgn(#1)*floor(abs(#1)+1/2)"),
        Kernel = x => OrderValues.Round(x[0], x.Length > 1 ? x[1] : 0),
        ExactValue = OrderValues.Round,
        Derivative = (_, _) => Zero,
        Expansion = OrderValues.RoundByFloor,
        Range = RealForReal,
    };

    /// <summary>The least of the arguments, or of the items of one set or list.</summary>
    public static FunctionDefinition Min { get; } = new("min")
    {
        IsBuiltIn = true,
        Command = @"\min",
        MaxArguments = int.MaxValue,
        Exports = Names(null, "Min", "Min", "(#1 + #2 - abs(#1 - #2)) / 2", mathJs: "min", algebrite: "(#1+#2-abs(#1-#2))/2"),
        Kernel = x => OrderValues.Fold(x, Math.Min),
        TakesStructures = true,
        BudgetedValue = (x, context) => OrderValues.Extreme(Min!, x, Sign.NonPositive, context),
        Derivative = (x, i) => OrderValues.SlopeOfExtreme(Min!, x, i, RelationKind.Less),
        Range = SameSign,
    };

    /// <summary>The greatest of the arguments, or of the items of one set or list.</summary>
    public static FunctionDefinition Max { get; } = new("max")
    {
        IsBuiltIn = true,
        Command = @"\max",
        MaxArguments = int.MaxValue,
        Exports = Names(null, "Max", "Max", "(#1 + #2 + abs(#1 - #2)) / 2", mathJs: "max", algebrite: "(#1+#2+abs(#1-#2))/2"),
        Kernel = x => OrderValues.Fold(x, Math.Max),
        TakesStructures = true,
        BudgetedValue = (x, context) => OrderValues.Extreme(Max!, x, Sign.NonNegative, context),
        Derivative = (x, i) => OrderValues.SlopeOfExtreme(Max!, x, i, RelationKind.Greater),
        Range = SameSign,
    };

    /// <summary>A number with a percent sign.</summary>
    public static FunctionDefinition Percent { get; } = new("percent")
    {
        IsBuiltIn = true,
        Fixity = Fixity.Postfix,
        Templates = [new(1, @"#(1)\%")],
        Exports = Names("#1/100", null, "#1/100", "#1 / 100"),
        UnaryKernel = x => x / 100,
        ExactValue = x => x[0] / 100,
        Derivative = (_, _) => Num(1, 100),
        Expansion = x => x[0] / 100,
    };

    /// <summary>The real part.</summary>
    public static FunctionDefinition RealPart { get; } = new("Re")
    {
        IsBuiltIn = true,
        Aliases = ["re", "real"],
        Exports = Names("(#1+conj(#1))/2", "Real", "re", null, mathJs: "re", algebrite: "real"),
        UnaryKernel = x => x,
        ComplexKernel = z => z[0].Real,
        ExactValue = x => ComplexValues.Split(x[0])?.Real,
        Range = _ => Sign.Real,
    };

    /// <summary>The imaginary part.</summary>
    public static FunctionDefinition ImaginaryPart { get; } = new("Im")
    {
        IsBuiltIn = true,
        Aliases = ["im", "imag"],
        Exports = Names("(#1-conj(#1))/(2*i)", "Imaginary", "im", null, mathJs: "im", algebrite: "imag"),
        UnaryKernel = x => 0 * x,
        ComplexKernel = z => z[0].Imaginary,
        ExactValue = x => ComplexValues.Split(x[0])?.Imaginary,
        Range = _ => Sign.Real,
    };

    /// <summary>The complex conjugate.</summary>
    public static FunctionDefinition Conjugate { get; } = new("conj")
    {
        IsBuiltIn = true,
        Aliases = ["conj", "conjugate"],
        Fixity = Fixity.Enclosed,
        Templates = [new(1, @"\overline{#1}")],
        Exports = Names("conj", "Conjugate", "conjugate", null),
        UnaryKernel = x => x,
        ComplexKernel = z => Complex.Conjugate(z[0]),
        ExactValue = x => ComplexValues.Split(x[0]) is var (real, imaginary) ? real - I * imaginary : null,
        Range = argument => argument,
    };

    /// <summary>The angle of a complex number, above -π and up to π.</summary>
    public static FunctionDefinition Arg { get; } = new("arg")
    {
        IsBuiltIn = true,
        Command = @"\arg",
        Aliases = ["Arg"],
        Exports = Names("arg", "Argument", "arg", null),
        Angle = AngleRole.GivesAngle,
        UnaryKernel = x => Math.Atan2(0, x),
        ComplexKernel = z => ComplexMath.Argument(z[0]),
        ExactValue = x => ComplexValues.Split(x[0]) is var (real, imaginary) ? ComplexValues.Angle(real, imaginary) : null,
        Range = _ => Sign.Real,
    };

    /// <summary>cos x + i sin x.</summary>
    public static FunctionDefinition Cis { get; } = new("cis")
    {
        IsBuiltIn = true,
        Exports = Names("exp(i*#1)", null, "exp(I*#1)", "e^(i * #1)"),
        Angle = AngleRole.TakesAngle,
        UnaryKernel = x => x == 0 ? 1 : double.NaN,
        ComplexKernel = z => Complex.Exp(Complex.ImaginaryOne * z[0]),
        ExactValue = x => Cos!.Of(x[0]) + new Constant(ConstantKind.ImaginaryUnit) * Sin!.Of(x[0]),
    };
}
