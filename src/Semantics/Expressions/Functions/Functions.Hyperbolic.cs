using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics;

public static partial class Functions
{
    /// <summary>The hyperbolic sine.</summary>
    public static FunctionDefinition Sinh { get; } = new("sinh")
    {
        IsBuiltIn = true,
        Command = @"\sinh",
        Aliases = ["sh", "senh"],
        Exports = Names("sinh", "Sinh", "sinh", "sinh"),
        Parity = Parity.Odd,
        InverseName = "arsinh",
        UnaryKernel = Math.Sinh,
        ComplexKernel = z => Complex.Sinh(z[0]),
        ExactValue = x => HyperbolicValues.ValueOf(Sinh!, x[0]),
        Derivative = (x, _) => Cosh!.Of(x),
        Expansion = x => (Pow(E, x[0]) - Pow(E, -x[0])) / 2,
        Range = SameSign,
        Domain = Everywhere,
        Monotonicity = Monotonicity.Increasing,
        Antiderivative = x => Cosh!.Of(x),
    };

    /// <summary>The hyperbolic cosine.</summary>
    public static FunctionDefinition Cosh { get; } = new("cosh")
    {
        IsBuiltIn = true,
        Command = @"\cosh",
        Aliases = ["ch"],
        Exports = Names("cosh", "Cosh", "cosh", "cosh"),
        Parity = Parity.Even,
        InverseName = "arcosh",
        UnaryKernel = Math.Cosh,
        ComplexKernel = z => Complex.Cosh(z[0]),
        ExactValue = x => HyperbolicValues.ValueOf(Cosh!, x[0]),
        Derivative = (x, _) => Sinh.Of(x),
        Expansion = x => (Pow(E, x[0]) + Pow(E, -x[0])) / 2,
        Range = PositiveForReal,
        Domain = Everywhere,
        Antiderivative = x => Sinh.Of(x),
        IntervalKernel = x => x[0].Abs().Map(Math.Cosh),
    };

    /// <summary>The hyperbolic tangent.</summary>
    public static FunctionDefinition Tanh { get; } = new("tanh")
    {
        IsBuiltIn = true,
        Command = @"\tanh",
        Aliases = ["th", "tgh"],
        Exports = Names("tanh", "Tanh", "tanh", "tanh"),
        Parity = Parity.Odd,
        InverseName = "artanh",
        UnaryKernel = Math.Tanh,
        ComplexKernel = z => ComplexMath.Tanh(z[0]),
        ExactValue = x => HyperbolicValues.ValueOf(Tanh!, x[0]),
        Derivative = (x, _) => Pow(Sech!.Of(x), 2),
        Expansion = x => 1 - 2 / (Pow(E, 2 * x[0]) + 1),
        Range = SameSign,
        Domain = x => new() { Poles = [Cosh.Of(x)] },
        Monotonicity = Monotonicity.Increasing,
        Antiderivative = x => Ln!.Of(Cosh.Of(x)),
    };

    /// <summary>The hyperbolic cotangent.</summary>
    public static FunctionDefinition Coth { get; } = new("coth")
    {
        IsBuiltIn = true,
        Command = @"\coth",
        Aliases = ["cth", "ctgh", "cotanh"],
        Exports = Names("1/tanh(#1)", "Coth", "coth", "coth", mathJs: "coth"),
        Parity = Parity.Odd,
        InverseName = "arcoth",
        UnaryKernel = x => 1 / Math.Tanh(x),
        ComplexKernel = z => 1 / ComplexMath.Tanh(z[0]),
        ExactValue = x => HyperbolicValues.ValueOf(Coth!, x[0]),
        Derivative = (x, _) => -Pow(Csch!.Of(x), 2),
        Expansion = x => 1 + 2 / (Pow(E, 2 * x[0]) - 1),
        Range = SameSign,
        Domain = x => new() { Poles = [x[0].IsReal ? x[0] : Sinh.Of(x)] },
        Antiderivative = x => Ln!.Of(Sinh.Of(x)),
    };

    /// <summary>The hyperbolic secant.</summary>
    public static FunctionDefinition Sech { get; } = new("sech")
    {
        IsBuiltIn = true,
        Exports = Names("1/cosh(#1)", "Sech", "sech", "sech", mathJs: "sech"),
        Parity = Parity.Even,
        InverseName = "arsech",
        UnaryKernel = x => 1 / Math.Cosh(x),
        ComplexKernel = z => 1 / Complex.Cosh(z[0]),
        ExactValue = x => HyperbolicValues.ValueOf(Sech!, x[0]),
        Derivative = (x, _) => -Sech!.Of(x) * Tanh.Of(x),
        Expansion = x => 2 / (Pow(E, x[0]) + Pow(E, -x[0])),
        Range = PositiveForReal,
        Domain = x => new() { Poles = [Cosh.Of(x)] },
        Antiderivative = x => Arctan!.Of(Sinh.Of(x)),
    };

    /// <summary>The hyperbolic cosecant.</summary>
    public static FunctionDefinition Csch { get; } = new("csch")
    {
        IsBuiltIn = true,
        Aliases = ["cosech"],
        Exports = Names("1/sinh(#1)", "Csch", "csch", "csch", mathJs: "csch"),
        Parity = Parity.Odd,
        InverseName = "arcsch",
        UnaryKernel = x => 1 / Math.Sinh(x),
        ComplexKernel = z => 1 / Complex.Sinh(z[0]),
        ExactValue = x => HyperbolicValues.ValueOf(Csch!, x[0]),
        Derivative = (x, _) => -Csch!.Of(x) * Coth.Of(x),
        Expansion = x => 2 / (Pow(E, x[0]) - Pow(E, -x[0])),
        Range = SameSign,
        Domain = x => new() { Poles = [x[0].IsReal ? x[0] : Sinh.Of(x)] },
        Antiderivative = x => Ln!.Of(Tanh.Of(x / 2)),
    };

    /// <summary>The inverse hyperbolic sine.</summary>
    public static FunctionDefinition Arsinh { get; } = new("arsinh")
    {
        IsBuiltIn = true,
        Aliases = ["arcsinh", "asinh", "argsinh", "argsh", "arsh"],
        Exports = Names("log(#1+sqrt(#1^2+1))", "Arsinh", "asinh", "arsinh", mathJs: "asinh"),
        Parity = Parity.Odd,
        InverseName = "sinh",
        UnaryKernel = Math.Asinh,
        ComplexKernel = z => ComplexMath.Asinh(z[0]),
        ExactValue = x => HyperbolicValues.Inverse(Arsinh!, x[0]),
        Derivative = (x, _) => 1 / Sqrt(Pow(x[0], 2) + 1),
        Expansion = x => Ln!.Of(x[0] + Sqrt(Pow(x[0], 2) + 1)),
        Range = SameSign,
        Domain = x => new() { BranchCuts = [1 + Pow(x[0], 2)] },
        Monotonicity = Monotonicity.Increasing,
    };

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static FunctionDefinition Arcosh { get; } = new("arcosh")
    {
        IsBuiltIn = true,
        Aliases = ["arccosh", "acosh", "argcosh", "argch", "arch"],
        Exports = Names("log(#1+sqrt(#1-1)*sqrt(#1+1))", "Arcosh", "acosh", "arcosh", mathJs: "acosh"),
        InverseName = "cosh",
        UnaryKernel = Math.Acosh,
        ComplexKernel = z => ComplexMath.Acosh(z[0]),
        ExactValue = x => HyperbolicValues.Inverse(Arcosh!, x[0]),
        Derivative = (x, _) => 1 / (Sqrt(x[0] - 1) * Sqrt(x[0] + 1)),
        Expansion = x => Ln!.Of(x[0] + Sqrt(x[0] - 1) * Sqrt(x[0] + 1)),
        Domain = x => new() { BranchCuts = [x[0] - 1] },
        Monotonicity = Monotonicity.Increasing,
        IntervalKernel = x => x[0].Within(1, double.PositiveInfinity).Map(Math.Acosh),
    };

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static FunctionDefinition Artanh { get; } = new("artanh")
    {
        IsBuiltIn = true,
        Aliases = ["arctanh", "atanh", "argtanh", "argth", "arth"],
        Exports = Names("(log(1+#1)-log(1-#1))/2", "Artanh", "atanh", "artanh", mathJs: "atanh"),
        Parity = Parity.Odd,
        InverseName = "tanh",
        UnaryKernel = Math.Atanh,
        ComplexKernel = z => ComplexMath.Atanh(z[0]),
        ExactValue = x => HyperbolicValues.Inverse(Artanh!, x[0]),
        Derivative = (x, _) => 1 / (1 - Pow(x[0], 2)),
        Expansion = x => (Ln!.Of(1 + x[0]) - Ln!.Of(1 - x[0])) / 2,
        Domain = x => new() { Poles = [1 + x[0], 1 - x[0]], BranchCuts = [1 + x[0], 1 - x[0]] },
        Monotonicity = Monotonicity.Increasing,
        IntervalKernel = x => x[0].Within(-1, 1).Map(Math.Atanh),
    };

    /// <summary>The inverse hyperbolic cotangent.</summary>
    public static FunctionDefinition Arcoth { get; } = new("arcoth")
    {
        IsBuiltIn = true,
        Aliases = ["arccoth", "acoth", "argcoth"],
        Exports = Names("(log(1+1/#1)-log(1-1/#1))/2", "Arcoth", "acoth", "arcoth", mathJs: "acoth"),
        Parity = Parity.Odd,
        InverseName = "coth",
        UnaryKernel = x => Math.Atanh(1 / x),
        ComplexKernel = z => ComplexMath.Atanh(1 / z[0]),
        ExactValue = x => HyperbolicValues.Inverse(Arcoth!, x[0]),
        Derivative = (x, _) => 1 / (1 - Pow(x[0], 2)),
        Expansion = x => Artanh.Of(1 / x[0]),
        Domain = x => new() { Poles = [x[0], x[0] - 1, x[0] + 1], BranchCuts = [(x[0] - 1) * (x[0] + 1)] },
    };

    /// <summary>The inverse hyperbolic secant.</summary>
    public static FunctionDefinition Arsech { get; } = new("arsech")
    {
        IsBuiltIn = true,
        Aliases = ["arcsech", "asech"],
        Exports = Names("log(1/#1+sqrt(1/#1-1)*sqrt(1/#1+1))", "Arsech", "asech", "arsech", mathJs: "asech"),
        InverseName = "sech",
        UnaryKernel = x => Math.Acosh(1 / x),
        ComplexKernel = z => ComplexMath.Acosh(1 / z[0]),
        ExactValue = x => HyperbolicValues.Inverse(Arsech!, x[0]),
        Derivative = (x, _) => -1 / (x[0] * Sqrt(1 - Pow(x[0], 2))),
        Expansion = x => Arcosh.Of(1 / x[0]),
        Domain = x => new() { Poles = x, BranchCuts = [x[0], 1 - x[0]] },
    };

    /// <summary>The inverse hyperbolic cosecant.</summary>
    public static FunctionDefinition Arcsch { get; } = new("arcsch")
    {
        IsBuiltIn = true,
        Aliases = ["arccsch", "acsch"],
        Exports = Names("log(1/#1+sqrt(1/#1^2+1))", "Arcsch", "acsch", "arcsch", mathJs: "acsch"),
        Parity = Parity.Odd,
        InverseName = "csch",
        UnaryKernel = x => Math.Asinh(1 / x),
        ComplexKernel = z => ComplexMath.Asinh(1 / z[0]),
        ExactValue = x => HyperbolicValues.Inverse(Arcsch!, x[0]),
        Derivative = (x, _) => -1 / (Pow(x[0], 2) * Sqrt(1 + Pow(x[0], -2))),
        Expansion = x => Arsinh.Of(1 / x[0]),
        Range = SameSign,
        Domain = x => new() { Poles = x, BranchCuts = [Pow(x[0], 2)] },
    };
}
