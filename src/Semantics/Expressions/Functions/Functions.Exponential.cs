using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics;

public static partial class Functions
{
    /// <summary>The exponential function. Evaluating turns it into a power of e.</summary>
    public static FunctionDefinition Exp { get; } = new("exp")
    {
        IsBuiltIn = true,
        Command = @"\exp",
        Exports = Names("exp", "Exp", "exp", "e^#1"),
        InverseName = "ln",
        UnaryKernel = Math.Exp,
        ComplexKernel = z => Complex.Exp(z[0]),
        ExactValue = x => Pow(E, x[0]),
        Derivative = (x, _) => Pow(E, x[0]),
        Domain = Everywhere,
        Monotonicity = Monotonicity.Increasing,
        IntervalKernel = x => x[0].Exp(),
        BallKernel = (z, balls) => balls.Exp(z[0]),
    };

    /// <summary>The natural logarithm.</summary>
    public static FunctionDefinition Ln { get; } = new("ln")
    {
        IsBuiltIn = true,
        Command = @"\ln",
        Exports = Names("log", "Ln", "log", "ln"),
        InverseName = "exp",
        UnaryKernel = Math.Log,
        ComplexKernel = z => ComplexMath.Log(z[0]),
        ExactValue = x => LogarithmValues.ValueOf(x[0], E),
        Derivative = (x, _) => 1 / x[0],
        Range = RealForPositive,
        Domain = x => new() { Poles = x, BranchCuts = x },
        Monotonicity = Monotonicity.Increasing,
        Antiderivative = x => x * Ln!.Of(x) - x,
        BallKernel = (z, balls) => balls.Log(z[0]),
        IntervalKernel = x => x[0].Log(),
    };

    /// <summary>The logarithm to base 10.</summary>
    public static FunctionDefinition Log { get; } = new("log")
    {
        IsBuiltIn = true,
        Command = @"\log",
        Aliases = ["lg", "log10"],
        Exports = Names("log(#1)/log(10)", "Log", "log(#1, 10)", "log(10, #1)", mathJs: "log10"),
        UnaryKernel = Math.Log10,
        ComplexKernel = z => ComplexMath.Log(z[0]) / Math.Log(10),
        ExactValue = x => LogBase!.Of(x[0], Num(10)),
        Derivative = (x, _) => 1 / (x[0] * Ln.Of(Num(10))),
        Expansion = x => Ln.Of(x) / Ln.Of(Num(10)),
        Domain = x => new() { Poles = x, BranchCuts = x },
        Monotonicity = Monotonicity.Increasing,
        IntervalKernel = x => x[0].Within(0, double.PositiveInfinity).Map(Math.Log10),
    };

    /// <summary>The logarithm of the first argument to the base of the second.</summary>
    public static FunctionDefinition LogBase { get; } = new("logb")
    {
        IsBuiltIn = true,
        MinArguments = 2,
        Exports = Names("log(#1)/log(#2)", "Log", "log", "log(#2, #1)", mathJs: "log"),
        Kernel = x => x[1] == 10 ? Math.Log10(x[0]) : Math.Log(x[0]) / Math.Log(x[1]),
        ComplexKernel = z => ComplexMath.Log(z[0]) / ComplexMath.Log(z[1]),
        ExactValue = x => x[1] == E ? Ln.Of(x[0]) : LogarithmValues.ValueOf(x[0], x[1]),
        Derivative = (x, i) => i == 0 ? 1 / (x[0] * Ln.Of(x[1])) : -Ln.Of(x[0]) / (x[1] * Pow(Ln.Of(x[1]), 2)),
        Expansion = x => Ln.Of(x[0]) / Ln.Of(x[1]),
        Range = RealForPositive,
        Domain = x => new() { Poles = [x[0], x[1], x[1] - 1], BranchCuts = x },
    };

    /// <summary>The error function.</summary>
    public static FunctionDefinition Erf { get; } = new("erf")
    {
        IsBuiltIn = true,
        Exports = Names("erf", "Erf", "erf", null),
        Parity = Parity.Odd,
        UnaryKernel = x => MathNet.Numerics.SpecialFunctions.Erf(x),
        ExactValue = x => x[0].IsZero ? Zero : x[0] == Infinity ? One : null,
        Derivative = (x, _) => 2 / Sqrt(Pi) * Pow(E, -Pow(x[0], 2)),
        Range = SameSign,
        Domain = Everywhere,
        Monotonicity = Monotonicity.Increasing,
        BallKernel = (z, balls) => z[0].IsReal ? balls.Real.Erf(z[0].Real) : null,
        AtInfinity = (x, sign) => sign * (1 - Pow(E, -Pow(x, 2)) / Sqrt(Pi) * new Call(ErfRest!, sign / x)),
    };

    private static FunctionDefinition ErfRest { get; } = Remainder(
        "erfRest", k => k % 2 == 0 ? 0 : Integers.Progression(1, 2, k / 2) * new Rational(-1, 2).Pow(k / 2));
}
