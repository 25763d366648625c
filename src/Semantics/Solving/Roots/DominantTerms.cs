using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Finds the sign of a sum whose terms are all huge or all tiny, as they are far out. Divided by its largest term, such a sum
/// stays within the range of doubles.
/// </summary>
internal sealed class DominantTerms(Expr sum, Symbol variable, AlgebraContext context)
{
    private const int MaxTerms = 24;

    private readonly ImmutableArray<Expr> _terms = WholePowers.KeptThrough(
        form => ExpansionSize.IsAffordable(form) ? Expander.Expand(form, context) : form, sum, context).Terms;

    private readonly Dictionary<Expr, ImmutableArray<Expr>> _ratios = [];
    private readonly Dictionary<Expr, Expr> _growths = [];

    /// <summary>1 or -1 if the sum has that sign throughout a range on one side of zero, and 0 if that is not known.</summary>
    public int SignOn(Enclosure range, Encloser encloser)
    {
        // Of many terms, only the highest power of the variable is tried.
        ImmutableArray<Expr> divisors = _terms.Length <= MaxTerms
            ? _terms
            : [_terms.MaxBy(term => term.WithoutCoefficient is Power { Base: Symbol } power ? power.Exponent.Coefficient : 0)!];
        foreach (var divisor in divisors.Where(term => term.Factors.All(factor => HasOneSign(factor, range, encloser))))
        {
            var bounds = RatiosTo(divisor).Select(ratio => Bounds(ratio, range, encloser));
            if (bounds.Aggregate((total, term) => total + term).StrictSign is not 0 and var sign)
                return sign * encloser.Of(divisor, range).WeakSign;
        }

        return 0;
    }

    private static bool IsExponential(Expr factor) =>
        factor is Power { Base: { HasSymbols: false, IsPositive: true }, Exponent.HasSymbols: true };

    private static bool HasOneSign(Expr factor, Enclosure range, Encloser encloser) =>
        IsExponential(factor) || encloser.Of(factor, range).StrictSign != 0;

    /// <summary>By its factors, x·e⁻ˣ is ∞·0 far out. But it shrinks there, so its value at the near end bounds it.</summary>
    private Enclosure Bounds(Expr term, Enclosure range, Encloser encloser)
    {
        context.StepThrough(term);
        var plain = encloser.Of(term, range);
        if (term is not Product || range.StrictSign == 0 || plain.Abs().Upper <= 1)
            return plain;

        var isSteady = term.Factors.ToLookup(factor => HasOneSign(factor, range, encloser));
        var steady = Multiply(isSteady[true]);
        if (!(encloser.Of(GrowthOf(steady), range).Upper <= 0))
            return plain;

        // The range is rounded outwards, so its true end lies a little way in.
        var near = range.Lower > 0 ? range.Lower : range.Upper;
        var atStart = encloser.Of(steady, Enclosure.Around(near, near * (1 + 1e-9)));
        return atStart.IsEmpty ? plain : atStart.Hull(new Enclosure(0, 0)) * encloser.Of(Multiply(isSteady[false]), range);
    }

    /// <summary>x·f′/f, which is negative where f shrinks on the way out from zero.</summary>
    private Expr GrowthOf(Expr product)
    {
        if (_growths.TryGetValue(product, out var known))
            return known;

        var rates = product.Factors.Where(factor => factor.HasSymbols).Select(factor => factor.AsPower)
            .Select(power => variable * Differentiator.Differentiate(power.Exponent * Ln(power.Base), variable, context));
        return _growths[product] = Collected(Add(rates));
    }

    private ImmutableArray<Expr> RatiosTo(Expr divisor) => _ratios.TryGetValue(divisor, out var known)
        ? known
        : _ratios[divisor] = [.. _terms.Select(term => WithOneExponential(term / divisor))];

    private Expr WithOneExponential(Expr term)
    {
        var factors = term.Factors.ToLookup(IsExponential);
        var exponent = Add(factors[true].Select(factor => factor.AsPower.Exponent * Ln(factor.AsPower.Base)));
        return Multiply(factors[false]) * Exp(Collected(exponent));
    }

    /// <summary>x·ln 2 - x·ln 3 is ∞-∞ far out, while x·(ln 2 - ln 3) has a sign.</summary>
    private Expr Collected(Expr terms) => Add(Expander.Expand(terms, context).Terms.Select(part => part.SplitFactors(variable))
        .GroupBy(part => part.Dependent, (dependent, like) => dependent * Add(like.Select(part => part.Constant))));
}
