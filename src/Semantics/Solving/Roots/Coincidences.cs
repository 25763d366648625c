using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Guards against taking an approximate root for a point that is only very near it. The sign test counts a value as zero by the
/// sizes of its own parts, and those do not show that 1/(x-1) + 10³⁰⁰x³ has a root within 10⁻³⁰⁰ of its pole.
/// </summary>
internal static class Coincidences
{
    private const int ScalePrecision = 64, BitsPerScaleBit = 4, HarmlessScaleBits = 64;

    /// <summary>Whether each value that seems to vanish at a root still does at the precision of its equation.</summary>
    public static bool AreReal(Expr root, Expr equation, IEnumerable<Expr> values, Symbol variable, AlgebraContext context)
    {
        if (root.HasSymbols || !root.Any(static node => node is Approximation { Refine: not null }))
            return true;

        var estimator = new PreciseEstimator(ScalePrecision, context, new Dictionary<Symbol, Expr> { [variable] = root });
        estimator.Of(equation);
        var scaleBits = Math.Min(-estimator.SmallestBits, short.MaxValue);
        if (scaleBits <= HarmlessScaleBits)
            return true;

        var margin = NumericSigns.ConstantMarginBits + BitsPerScaleBit * (int)scaleBits;
        return values.Where(value => value != equation && FreeVariables.Only(value) == variable)
            .Select(value => value.TryWith(variable, root, context))
            .OfType<Expr>()
            .Where(there => SignTest.SignOf(there, context) == Sign.Zero)
            .All(there => NumericSigns.Measure(there, margin, context).Vanishing == Vanishing.Yes);
    }

    /// <summary>
    /// The root of x¹⁰⁰⁰(x-2) = 1 shares 300 digits with 2, so the sign test would call them equal. Once the root
    /// cannot be refined, that comparison stays undecided.
    /// </summary>
    public static Expr WithShownDigitsOnly(Expr root) =>
        root.Rewrite(static node => node is Approximation rounded ? new Approximation(rounded.Value, rounded.Error) : null);
}
