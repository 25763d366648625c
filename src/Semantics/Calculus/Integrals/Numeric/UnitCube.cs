using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Writes an iterated integral as one integral over the unit square or cube, and computes that.</summary>
internal sealed class UnitCube(AlgebraContext context)
{
    private readonly List<Symbol> _variables = [];

    public static Expr? IntegralOf(Integral integral, AlgebraContext context)
    {
        if (FreeVariables.In(integral).Count > 0)
            return null;

        var cube = new UnitCube(context);
        var integrand = CalculusErrors.Attempt(() => context.Evaluate(cube.Flattened(integral, 0)));
        if (integrand is null || !NumericValues.IsComputable(integrand, [.. cube._variables]))
            return null;

        var region = cube._variables.Aggregate((Region?)null, (outer, variable) => new Region(variable, Zero, One, outer))!;
        var separated = integrand.RewriteCanonical(part => cube.Separated(part, region), context);
        var estimate = NumericIntegral.OverUnitCube(separated, [.. cube._variables], region.IsReal(separated, context), context);
        return estimate is { } known ? NumericIntegral.AsResult(known) : null;
    }

    /// <summary>The cube has volume 1, so a term needs no change for the variables that it lacks.</summary>
    private Expr Flattened(Expr expr, int depth)
    {
        if (!expr.HasBinder)
            return expr;
        if (expr is Sum || (expr is Product && expr.Operands.Count(factor => factor.HasBinder) == 1))
            return expr.Map(operand => Flattened(operand, depth));
        if (expr is not Integral { Lower: { HasBinder: false } lower, Upper: { HasBinder: false } upper } integral)
            throw CalculusErrors.Undecided();
        if (depth == Patch.MaxDimension || lower.IsInfinite || (upper.IsInfinite && upper != Infinity))
            throw CalculusErrors.Undecided();

        if (depth == _variables.Count)
            _variables.Add(context.FreshSymbol(Assumption.Positive));

        var place = _variables[depth];
        var (point, slope) = upper.IsInfinite
            ? (new Sum(lower, 1 / place - 1), Pow(place, -2))
            : (new Sum(lower, new Product(Width(), place)), Width());
        return new Product(slope, Flattened(Substitution.Replace(integral.Body, integral.Variable, point), depth + 1));

        Expr Width() => new Sum(upper, new Negation(lower));
    }

    /// <summary>
    /// Takes the factors in one variable out of a root or a denominator. One that vanishes along a side of the cube may then
    /// cancel, and otherwise needs fine cells in one direction only.
    /// </summary>
    private Expr? Separated(Expr part, Region region)
    {
        if (part is not Power { Base: Sum sum, Exponent: Number exponent } || exponent.Value is { IsInteger: true, Sign: > 0 })
            return null;
        if (!_variables.TrueForAll(variable => sum.IsRationalIn(variable)) || !ExpansionSize.IsAffordable(sum))
            return null;

        var factored = Factorizer.Factor(sum, context);
        var sides = factored.Factors.Where(factor => FreeVariables.In(factor).Count == 1).Select(AsPositive).ToList();
        if (sides.TrueForAll(side => side.IsOne))
            return null;

        var rest = Expander.Expand(factored / Multiply(sides), context);
        return Multiply(sides.Append(rest).Select(factor => Pow(factor, exponent, context)), context);

        Expr AsPositive(Expr factor) => region.SignOf(factor, context) switch
        {
            Sign.Positive => factor,
            Sign.Negative => -factor,
            _ => One,
        };
    }
}
