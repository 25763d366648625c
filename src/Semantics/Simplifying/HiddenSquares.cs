using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>Takes squares out from under roots, where arc lengths hide them.</summary>
internal static class HiddenSquares
{
    public static Expr Extract(Expr expr, Symbol variable, AlgebraContext context) => expr.RewriteCanonical(
        part => part is Power { Base: Sum radicand, Exponent: Number { Value.Denominator.IsEven: true } exponent }
            && radicand.DependsOn(variable)
            && ExpansionSize.IsAffordable(radicand) && Factor(radicand, context) is var factored
            && factored.Factors.Any(IsSquare)
                ? Pow(factored, exponent, context)
                : null,
        context);

    private static bool IsSquare(Expr factor) =>
        factor is Power { Exponent: Number { Value: { IsInteger: true, Numerator.IsEven: true } } };

    private static Expr Factor(Sum radicand, AlgebraContext context)
    {
        var simple = radicand.Any(part => AngleFamily.FamilyOf(part) is not null) ? radicand.Tidy(context) : radicand;
        return Multiply(Factorizer.Factor(simple, context).Factors.Select(ByHalfAngle), context);
    }

    /// <summary>1+cos u is 2cos²(u/2), and 1-cos u is 2sin²(u/2).</summary>
    private static Expr ByHalfAngle(Expr factor) =>
        factor is Sum { Operands: [Number one, var wave] } && wave.WithoutCoefficient is Call call && call.Is(Functions.Cos)
        && one.Value.Abs() == wave.Coefficient.Abs()
            ? 2 * one * Pow((one.Value == wave.Coefficient ? Functions.Cos : Functions.Sin).Of(call.Operands[0] / 2), 2)
            : factor;
}
