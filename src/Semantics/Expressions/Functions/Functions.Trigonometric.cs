using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics;

public static partial class Functions
{
    /// <summary>The sine.</summary>
    public static FunctionDefinition Sin { get; } = new("sin")
    {
        IsBuiltIn = true,
        Command = @"\sin",
        Aliases = ["sen"],
        Exports = Names("sin", "Sin", "sin", "sin"),
        Angle = AngleRole.TakesAngle,
        Parity = Parity.Odd,
        InverseName = "arcsin",
        UnaryKernel = Math.Sin,
        ComplexKernel = z => Complex.Sin(z[0]),
        ExactValue = x => TrigonometricValues.ValueOf(Sin!, x[0]),
        Derivative = (x, _) => Cos!.Of(x),
        Range = RealForReal,
        Domain = Everywhere,
        Antiderivative = x => -Cos!.Of(x),
        BallKernel = (z, balls) => balls.SinCos(z[0]).Sin,
        IntervalKernel = x => x[0].Wave(Math.Sin, Math.PI / 2),
    };

    /// <summary>The cosine.</summary>
    public static FunctionDefinition Cos { get; } = new("cos")
    {
        IsBuiltIn = true,
        Command = @"\cos",
        Exports = Names("cos", "Cos", "cos", "cos"),
        Angle = AngleRole.TakesAngle,
        Parity = Parity.Even,
        InverseName = "arccos",
        UnaryKernel = Math.Cos,
        ComplexKernel = z => Complex.Cos(z[0]),
        ExactValue = x => TrigonometricValues.ValueOf(Cos!, x[0]),
        Derivative = (x, _) => -Sin.Of(x),
        Range = RealForReal,
        Domain = Everywhere,
        Antiderivative = x => Sin.Of(x),
        BallKernel = (z, balls) => balls.SinCos(z[0]).Cos,
        IntervalKernel = x => x[0].Wave(Math.Cos, 0),
    };

    /// <summary>The tangent.</summary>
    public static FunctionDefinition Tan { get; } = new("tan")
    {
        IsBuiltIn = true,
        Command = @"\tan",
        Aliases = ["tg"],
        Exports = Names("tan", "Tan", "tan", "tan"),
        Angle = AngleRole.TakesAngle,
        Parity = Parity.Odd,
        InverseName = "arctan",
        UnaryKernel = Math.Tan,
        ComplexKernel = z => ComplexMath.Tan(z[0]),
        ExactValue = x => TrigonometricValues.ValueOf(Tan!, x[0]),
        Derivative = (x, _) => Pow(Sec!.Of(x), 2),
        Expansion = x => Sin.Of(x) / Cos.Of(x),
        Range = RealForReal,
        Domain = x => new() { Poles = [Cos.Of(x)] },
        Antiderivative = x => -Ln!.Of(Cos.Of(x)),
    };

    /// <summary>The cotangent.</summary>
    public static FunctionDefinition Cot { get; } = new("cot")
    {
        IsBuiltIn = true,
        Command = @"\cot",
        Aliases = ["ctg", "cotg", "cotan", "ctn"],
        Exports = Names("cos(#1)/sin(#1)", "Cot", "cot", "cot", mathJs: "cot"),
        Angle = AngleRole.TakesAngle,
        Parity = Parity.Odd,
        InverseName = "arccot",
        UnaryKernel = x => 1 / Math.Tan(x),
        ComplexKernel = z => 1 / ComplexMath.Tan(z[0]),
        ExactValue = x => TrigonometricValues.ValueOf(Cot!, x[0]),
        Derivative = (x, _) => -Pow(Csc!.Of(x), 2),
        Expansion = x => Cos.Of(x) / Sin.Of(x),
        Range = RealForReal,
        Domain = x => new() { Poles = [Sin.Of(x)] },
        Antiderivative = x => Ln!.Of(Sin.Of(x)),
    };

    /// <summary>The secant.</summary>
    public static FunctionDefinition Sec { get; } = new("sec")
    {
        IsBuiltIn = true,
        Command = @"\sec",
        Exports = Names("1/cos(#1)", "Sec", "sec", "sec", mathJs: "sec"),
        Angle = AngleRole.TakesAngle,
        Parity = Parity.Even,
        InverseName = "arcsec",
        UnaryKernel = x => 1 / Math.Cos(x),
        ComplexKernel = z => 1 / Complex.Cos(z[0]),
        ExactValue = x => TrigonometricValues.ValueOf(Sec!, x[0]),
        Derivative = (x, _) => Sec!.Of(x) * Tan.Of(x),
        Expansion = x => 1 / Cos.Of(x),
        Range = RealForReal,
        Domain = x => new() { Poles = [Cos.Of(x)] },
        Antiderivative = x => Ln!.Of(Sec!.Of(x) + Tan.Of(x)),
    };

    /// <summary>The cosecant.</summary>
    public static FunctionDefinition Csc { get; } = new("csc")
    {
        IsBuiltIn = true,
        Command = @"\csc",
        Aliases = ["cosec"],
        Exports = Names("1/sin(#1)", "Csc", "csc", "csc", mathJs: "csc"),
        Angle = AngleRole.TakesAngle,
        Parity = Parity.Odd,
        InverseName = "arccsc",
        UnaryKernel = x => 1 / Math.Sin(x),
        ComplexKernel = z => 1 / Complex.Sin(z[0]),
        ExactValue = x => TrigonometricValues.ValueOf(Csc!, x[0]),
        Derivative = (x, _) => -Csc!.Of(x) * Cot.Of(x),
        Expansion = x => 1 / Sin.Of(x),
        Range = RealForReal,
        Domain = x => new() { Poles = [Sin.Of(x)] },
        Antiderivative = x => -Ln!.Of(Csc!.Of(x) + Cot.Of(x)),
    };

    /// <summary>The inverse sine, from -π/2 to π/2.</summary>
    public static FunctionDefinition Arcsin { get; } = new("arcsin")
    {
        IsBuiltIn = true,
        Command = @"\arcsin",
        Aliases = ["asin", "arcsen"],
        Exports = Names(null, "Arcsin", "asin", "arcsin", mathJs: "asin", algebrite: "arcsin"),
        Angle = AngleRole.GivesAngle,
        Parity = Parity.Odd,
        InverseName = "sin",
        UnaryKernel = Math.Asin,
        ComplexKernel = z => ComplexMath.Asin(z[0]),
        ExactValue = x => TrigonometricValues.Arcsin(x[0]),
        Derivative = (x, _) => 1 / Sqrt(1 - Pow(x[0], 2)),
        Domain = x => new() { BranchCuts = [1 + x[0], 1 - x[0]] },
        Monotonicity = Monotonicity.Increasing,
        BallKernel = (z, balls) => balls.Arcsine(z[0]),
        IntervalKernel = x => x[0].Within(-1, 1).Map(Math.Asin),
        NearSingularity = (x, end) =>
            end.IsOne || end == MinusOne ? end * (Pi / 2 - 2 * Arcsin!.Of(Sqrt((1 - end * x) / 2))) : null,
    };

    /// <summary>The inverse cosine, from 0 to π.</summary>
    public static FunctionDefinition Arccos { get; } = new("arccos")
    {
        IsBuiltIn = true,
        Command = @"\arccos",
        Aliases = ["acos"],
        Exports = Names(null, "Arccos", "acos", "arccos", mathJs: "acos", algebrite: "arccos"),
        Angle = AngleRole.GivesAngle,
        InverseName = "cos",
        UnaryKernel = Math.Acos,
        ComplexKernel = z => ComplexMath.Acos(z[0]),
        ExactValue = x => TrigonometricValues.Arccos(x[0]),
        Derivative = (x, _) => -1 / Sqrt(1 - Pow(x[0], 2)),
        Expansion = x => Pi / 2 - Arcsin.Of(x),
        Domain = x => new() { BranchCuts = [1 + x[0], 1 - x[0]] },
        Monotonicity = Monotonicity.Decreasing,
        BallKernel = (z, balls) => z[0].IsReal && (z[0].Real - 1).CertainSign == 0 ? null : balls.Arccosine(z[0]),
        IntervalKernel = x => x[0].Within(-1, 1).Map(Math.Acos),
    };

    /// <summary>The inverse tangent, from -π/2 to π/2.</summary>
    public static FunctionDefinition Arctan { get; } = new("arctan")
    {
        IsBuiltIn = true,
        Command = @"\arctan",
        Aliases = ["atan", "arctg"],
        Exports = Names(null, "Arctan", "atan", "arctan", mathJs: "atan", algebrite: "arctan"),
        Angle = AngleRole.GivesAngle,
        Parity = Parity.Odd,
        InverseName = "tan",
        UnaryKernel = Math.Atan,
        ComplexKernel = z => ComplexMath.Atan(z[0]),
        ExactValue = x => TrigonometricValues.Arctan(x[0]),
        Derivative = (x, _) => 1 / (1 + Pow(x[0], 2)),
        Range = SameSign,
        Domain = x => new() { Poles = [1 + Pow(x[0], 2)], BranchCuts = [1 + Pow(x[0], 2)] },
        Monotonicity = Monotonicity.Increasing,
        BallKernel = (z, balls) => balls.Arctangent(z[0]),
        AtInfinity = (x, sign) => sign * Pi / 2 - Arctan!.Of(1 / x),
    };

    /// <summary>The inverse cotangent, arctan(1/x), so from -π/2 to π/2.</summary>
    public static FunctionDefinition Arccot { get; } = new("arccot")
    {
        IsBuiltIn = true,
        Aliases = ["acot", "arcctg", "arccotg", "arccotan"],
        Exports = Names(null, null, "acot", "arccot", mathJs: "acot", algebrite: "arctan(1/#1)"),
        Angle = AngleRole.GivesAngle,
        InverseName = "cot",
        UnaryKernel = x => x == 0 ? Math.PI / 2 : Math.Atan(1 / x),
        ComplexKernel = z => ComplexMath.Atan(1 / z[0]),
        ExactValue = x => x[0].IsZero ? Pi / 2 : TrigonometricValues.OfReciprocal(TrigonometricValues.Arctan, x[0]),
        Derivative = (x, _) => -1 / (1 + Pow(x[0], 2)),
        Expansion = x => Arctan.Of(1 / x[0]),
        Range = RealForReal,
        Domain = x => x[0].IsReal ? new() { Jumps = x } : Arctan.Domain!(x) with { Jumps = x, BranchCuts = [Pow(x[0], 2)] },
        IntervalKernel = x => Enclosure.Angle(x[0].Abs(), new Enclosure(1, 1)) * x[0].Map(value => value < 0 ? -1 : 1),
    };

    /// <summary>The inverse secant, arccos(1/x).</summary>
    public static FunctionDefinition Arcsec { get; } = new("arcsec")
    {
        IsBuiltIn = true,
        Aliases = ["asec"],
        Exports = Names(null, "Arcsec", "asec", "arcsec", mathJs: "asec", algebrite: "arccos(1/#1)"),
        Angle = AngleRole.GivesAngle,
        InverseName = "sec",
        UnaryKernel = x => Math.Acos(1 / x),
        ComplexKernel = z => ComplexMath.Acos(1 / z[0]),
        ExactValue = x => TrigonometricValues.OfReciprocal(TrigonometricValues.Arccos, x[0]),
        Derivative = (x, _) => ArcsecSlope(x[0]),
        Expansion = x => Arccos.Of(1 / x[0]),
        Domain = x => new() { Poles = x, BranchCuts = [(x[0] - 1) * (x[0] + 1)] },
    };

    /// <summary>The inverse cosecant, arcsin(1/x).</summary>
    public static FunctionDefinition Arccsc { get; } = new("arccsc")
    {
        IsBuiltIn = true,
        Aliases = ["acsc", "arccosec"],
        Exports = Names(null, "Arccsc", "acsc", "arccsc", mathJs: "acsc", algebrite: "arcsin(1/#1)"),
        Angle = AngleRole.GivesAngle,
        Parity = Parity.Odd,
        InverseName = "csc",
        UnaryKernel = x => Math.Asin(1 / x),
        ComplexKernel = z => ComplexMath.Asin(1 / z[0]),
        ExactValue = x => TrigonometricValues.OfReciprocal(TrigonometricValues.Arcsin, x[0]),
        Derivative = (x, _) => -ArcsecSlope(x[0]),
        Expansion = x => Arcsin.Of(1 / x[0]),
        Domain = x => new() { Poles = x, BranchCuts = [(x[0] - 1) * (x[0] + 1)] },
    };

    /// <summary>The angle of the point (x, y), called with y first.</summary>
    public static FunctionDefinition Atan2 { get; } = new("atan2")
    {
        IsBuiltIn = true,
        Aliases = ["arctan2"],
        MinArguments = 2,
        Exports = Names(null, "Arctan2", "atan2", null, mathJs: "atan2", algebrite: "2*arctan(#1/(sqrt(#1^2+#2^2)+#2))"),
        Angle = AngleRole.GivesAngle,
        Kernel = x => Math.Atan2(x[0], x[1]),
        ExactValue = x => ComplexValues.Angle(x[1], x[0]),
        Derivative = (x, i) => (i == 0 ? x[1] : -x[0]) / (Pow(x[0], 2) + Pow(x[1], 2)),
        Range = RealForReal,
        Domain = x => new() { Jumps = [x[0].IsZero ? x[1] : x[0]] },
        IsNonAnalytic = true,
        BallKernel = (z, balls) => AreReal(z) ? balls.Real.Angle(z[1].Real, z[0].Real) : null,
        IntervalKernel = x => Enclosure.Angle(x[1], x[0]),
        Branch = (x, signOf) => AngleUnderSigns(x[1], x[0], signOf),
    };

    /// <summary>An angle with a degree sign.</summary>
    public static FunctionDefinition Degrees { get; } = new("degrees")
    {
        IsBuiltIn = true,
        Fixity = Fixity.Postfix,
        Templates = [new(1, @"#(1)^{\circ}")],
        Exports = Names("#1*pi/180", "Degrees", "#1*pi/180", "#1 * pi / 180"),
        UnaryKernel = double.DegreesToRadians,
        ExactValue = x => x[0] * Pi / 180,
        Derivative = (_, _) => Pi / 180,
        Expansion = x => x[0] * Pi / 180,
        Domain = Everywhere,
        Monotonicity = Monotonicity.Increasing,
    };

    private static Expr ArcsecSlope(Expr x) =>
        x.IsReal ? 1 / (Abs.Of(x) * Sqrt(Pow(x, 2) - 1)) : 1 / (Pow(x, 2) * Sqrt(1 - Pow(x, -2)));

    private static Expr AngleUnderSigns(Expr x, Expr y, Func<Expr, int> signOf)
    {
        var side = signOf(y);
        if (side != 0)
            return side * Pi / 2 - Arctan.Of(x / y);
        return signOf(x) < 0 ? Pi : Zero;
    }
}
