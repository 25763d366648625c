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

    /// <summary>The variables that stand for an infinite range.</summary>
    private readonly HashSet<Symbol> _endless = [];

    /// <summary>Bits by depth: where a range is the whole line, and where its negative side is taken for now.</summary>
    private int _wholeLines, _negativeSides;

    public static Expr? IntegralOf(Integral integral, AlgebraContext context)
    {
        if (FreeVariables.In(integral).Count > 0)
            return null;

        var cube = new UnitCube(context);
        if (CalculusErrors.Attempt(() => cube.Integrands(integral)) is not { } integrands)
            return null;

        var total = default(Estimate);
        foreach (var equal in integrands.GroupBy(integrand => integrand))
        {
            if (cube.Over(equal.Key * equal.Count() / integrands.Count) is not { } share)
                return null;

            total += share;
        }

        return NumericIntegral.AsResult(total);
    }

    /// <summary>
    /// Integrands whose mean has the value of the integral. Each takes one side of every whole line twice, since in a sum of
    /// both sides a divergence could cancel.
    /// </summary>
    private List<Expr> Integrands(Integral integral)
    {
        List<Expr> integrands = [];
        for (_negativeSides = 0; _negativeSides <= _wholeLines; _negativeSides++)
        {
            if ((_negativeSides & ~_wholeLines) == 0)
                integrands.Add(context.Evaluate(Flattened(integral, 0)));
        }

        return integrands;
    }

    private Estimate? Over(Expr integrand)
    {
        if (!NumericValues.IsComputable(integrand, [.. _variables]))
            return null;

        var region = _variables.Aggregate((Region?)null, (outer, variable) => new Region(variable, Zero, One, outer))!;
        var separated = integrand.RewriteCanonical(part => Separated(part, region), context);
        return NumericIntegral.OverUnitCube(separated, [.. _variables], region.IsReal(separated, context), context);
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
        if (depth == Patch.MaxDimension || (lower.IsInfinite && lower == upper))
            throw CalculusErrors.Undecided();

        if (depth == _variables.Count)
            _variables.Add(context.FreshSymbol(Assumption.Positive));

        var place = _variables[depth];
        if (!lower.IsInfinite && !upper.IsInfinite)
        {
            var width = new Sum(upper, new Negation(lower));
            return new Product(width, BodyAt(new Sum(lower, new Product(width, place))));
        }

        _endless.Add(place);
        if (!lower.IsInfinite)
            return Tail(lower, upper.Coefficient);
        if (!upper.IsInfinite)
            return new Negation(Tail(upper, lower.Coefficient));

        _wholeLines |= 1 << depth;
        var side = (_negativeSides & (1 << depth)) == 0 ? 1 : -1;
        return new Product(Num(2 * side * upper.Coefficient), Tail(Zero, side));

        Expr BodyAt(Expr point) => Flattened(Substitution.Replace(integral.Body, integral.Variable, point), depth + 1);

        Expr Tail(Expr start, Rational direction) =>
            new Product(direction * Pow(place, -2), BodyAt(new Sum(start, direction * (1 - place) / place)));
    }

    /// <summary>
    /// Takes the factors in one variable out of a root or a denominator. One that vanishes along a side of the cube may then
    /// cancel, and otherwise needs fine cells in one direction only. A denominator that grows along an infinite range
    /// has tighter bounds as it is.
    /// </summary>
    private Expr? Separated(Expr part, Region region)
    {
        if (part is not Power { Base: Sum sum, Exponent: Number exponent } || exponent.Value is { IsInteger: true, Sign: > 0 })
            return null;
        if (exponent.Value.Sign < 0 && _endless.Any(sum.DependsOn))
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
