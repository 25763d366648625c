using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics;

public static partial class Functions
{
    /// <summary>The digamma function ψ, which is Γ'/Γ.</summary>
    public static FunctionDefinition Digamma { get; } = new("digamma")
    {
        IsBuiltIn = true,
        Exports = Names(null, "Digamma", "digamma", null),
        UnaryKernel = x => PolygammaKernel(0, x),
        KernelError = 1e-14,
        ExactValue = x => RejectPole(x[0]),
        Derivative = (x, _) => Polygamma!.Of(One, x[0]),
        Range = RealForReal,
        Domain = x => new() { PolesFromZeroDown = x },
        IntervalKernel = x => GammaBounds.OfPositive(x[0], value => PolygammaKernel(0, value)),
        AtInfinity = (x, sign) => sign > 0 ? Ln!.Of(x) - 1 / (2 * x) - new Call(DigammaRest!, 1 / x) : null,
    };

    /// <summary>A derivative of the digamma function, called with its order first.</summary>
    public static FunctionDefinition Polygamma { get; } = new("polygamma")
    {
        IsBuiltIn = true,
        MinArguments = 2,
        Exports = Names(null, "PolyGamma", "polygamma", null),
        Kernel = x => PolygammaKernel(x[0], x[1]),
        KernelError = 1e-14,
        ExactValue = x => x[0].IsZero ? Digamma.Of(x[1]) : RejectPole(x[1]),
        Derivative = (x, i) => i == 1 ? Polygamma!.Of(x[0] + 1, x[1]) : null,
        Range = RealForReal,
        Domain = x => new() { PolesFromZeroDown = [x[1]], Integers = x[0].IsInteger ? [] : [x[0]] },
        IntervalKernel = x => x[0].Lower == x[0].Upper
            ? GammaBounds.OfPositive(x[1], value => PolygammaKernel(x[0].Lower, value))
            : Enclosure.Line,
    };

    private static FunctionDefinition DigammaRest { get; } = Remainder(
        "digammaRest", k => k < 2 ? 0 : Bernoulli.Numbers(k + 1)[k] / k);

    private static Expr? RejectPole(Expr argument) => argument is Number { Value: { IsInteger: true, Sign: <= 0 } }
        ? throw AlgebraErrors.Undefined("The digamma function has a pole at 0 and at each negative integer.")
        : null;

    /// <summary>
    /// MathNet has only the order 0. The others are Hurwitz's zeta function, summed by Euler and Maclaurin's formula.
    /// </summary>
    private static double PolygammaKernel(double order, double x)
    {
        const int MaxOrder = 100, LeastArgument = -10_000;
        if (!double.IsInteger(order) || order is < 0 or > MaxOrder || (x <= 0 && double.IsInteger(x)))
            return double.NaN;

        // Euler's reflection formula. TanPi takes whole turns off exactly, which a product with π would not.
        if (order == 0 && x < 0)
            return PolygammaKernel(0, 1 - x) - Math.PI / double.TanPi(x);
        if (order == 0)
            return MathNet.Numerics.SpecialFunctions.DiGamma(x);
        if (x < LeastArgument)
            return double.NaN;

        var (power, sum) = (order + 1, 0.0);
        for (; x < 30 + 3 * order; x++)
            sum += Math.Pow(x, -power);
        sum += Math.Pow(x, -order) / order + Math.Pow(x, -power) / 2;

        var derivative = power * Math.Pow(x, -power - 1);
        foreach (var weight in (ReadOnlySpan<double>)[1.0 / 12, -1.0 / 720, 1.0 / 30240, -1.0 / 1209600, 1.0 / 47900160])
        {
            sum += weight * derivative;
            derivative *= (power + 1) * (power + 2) / (x * x);
            power += 2;
        }

        return (order % 2 == 0 ? -1 : 1) * MathNet.Numerics.SpecialFunctions.Factorial((int)order) * sum;
    }
}
